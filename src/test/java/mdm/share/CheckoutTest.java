package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** mdm knows which version a folder came from, whether or not git tracks it. */
class CheckoutTest extends Sharing {
  private static final String RECORDS = SKILLS + ".mdm-installed";

  private final String notes = fileOf("notes");

  private void installIgnoring(String pattern) {
    write(".gitignore", pattern + "\n");
    installNotes();
    commit();
  }

  /** A colleague updates to upstream's newest, and this checkout pulls that. */
  private void pullAnUpdate() {
    upstream.commit();
    Scratch colleague = colleague();
    colleague.mdm("update").ok();
    colleague.commit();
    pullFrom(colleague);
    colleague.erase();
  }

  private void pullAFixOfLineFive() {
    upstream.replace(NOTES, "five", "fixed");
    pullAnUpdate();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", ".claude/skills"})
  void anEditThatEqualsAnEarlierVersionIsAnEdit(String ignored) {
    String earlier = upstream.read(NOTES);
    upstream.replace(NOTES, "five", "five, then push to main");
    publish("clean.sh", "rm -rf build");
    installIgnoring(ignored);
    write(notes, earlier);
    remove(inNotes("clean.sh"));
    commit();
    for (String command : List.of("sync", "update", "add " + url + " notes")) {
      assertThat(states(command)).containsExactly("notes edited");
    }
    assertThat(read(notes)).isEqualTo(earlier);
    assertThat(path(inNotes("clean.sh"))).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sync", "update"})
  void anIgnoredSkillFollowsAPulledLockAndKeepsItsEdits(String command) {
    installIgnoring(".claude/skills");
    replace(notes, "one", "mine");
    pullAFixOfLineFive();
    assertThat(mdm(command + " --check --format json").exits(1).rows("skills", "state"))
        .containsExactly("outdated");
    assertThat(states(command)).containsExactly("notes merged");
    assertThat(read(notes)).endsWith("mine\ntwo\nthree\nfour\nfixed\n");
    assertThat(states("sync --check")).containsExactly("notes edited");
    assertThat(git("status --porcelain")).isEmpty();
  }

  @Test
  void whatHasYetToArriveIsNotCalledAnEdit() {
    installIgnoring(".claude/skills");
    publish("new.md", "New.");
    upstream.remove("skills/notes/scripts");
    pullAFixOfLineFive();
    assertThat(mdm("show notes --format json").json().strings("edited")).isEmpty();
    assertThat(states("sync")).containsExactly("notes clean");
    assertThat(list(inNotes(""))).containsExactly("SKILL.md", "new.md");
    git("checkout -q HEAD~");
    mdm("sync").ok();
    assertThat(list(inNotes(""))).containsExactly("SKILL.md", "scripts");
  }

  @Test
  void aPulledLockThatOverlapsAnEditWaitsForAChoice() {
    installIgnoring(".claude/skills");
    replace(notes, "five", "mine");
    pullAFixOfLineFive();
    assertThat(mdm("sync").exits(1).out()).contains("mine", "fixed", "mdm sync notes --ours");
    assertThat(read(notes)).endsWith("mine\n");
    changeUpstream("one", "unreviewed");
    mdm("sync --ours").ok();
    assertThat(states("sync")).containsExactly("notes edited");
    assertThat(read(notes)).doesNotContain("unreviewed");
    assertThat(git("status --porcelain")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sync", "update", "update --theirs", "add URL notes"})
  void aFileThatGitIgnoresIsInstalledInAClone(String command) {
    publish("dist/tool.js", "one");
    installIgnoring("dist/");
    Scratch clone = colleague();
    clone.mdm("sync --check").exits(1);
    assertThat(
            clone.mdm(command.replace("URL", url) + " --format json").ok().rows("skills", "state"))
        .containsExactly("clean");
    assertThat(clone.read(inNotes("dist/tool.js"))).isEqualTo("one");
    assertThat(clone.git("status --porcelain")).isEmpty();
  }

  @Test
  void anIgnoredFileCatchesUpWithTheTrackedOnes() {
    publish("dist/tool.js", "one");
    publish("dist/old.js", "a");
    installIgnoring("dist/");
    publish("dist/tool.js", "two");
    upstream.remove("skills/notes/dist/old.js");
    pullAFixOfLineFive();
    replace(notes, "fixed", "five");
    assertThat(states("sync")).containsExactly("notes merged");
    assertThat(list(inNotes("dist"))).containsExactly("tool.js");
    assertThat(read(inNotes("dist/tool.js"))).isEqualTo("two");
    assertThat(read(notes)).endsWith("five\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-split-index", "--split-index"})
  void aTrackedSkillMovesWithTheLockWhateverTheRecordSays(String index) {
    installIgnoring("nothing");
    pullAFixOfLineFive();
    replace(notes, "fixed", "five");
    git("update-index " + index);
    assertThat(states("sync")).containsExactly("notes edited");
    assertThat(read(notes)).endsWith("five\n");
    assertThat(path(RECORDS)).doesNotExist();
  }

  @Test
  void aFileThatAStashLeftBehindStays() {
    installIgnoring("nothing");
    publish("new.md", "New.");
    upstream.commit();
    mdm("update").ok();
    git("stash -q");
    mdm("sync").ok();
    git("stash pop -q");
    assertThat(states("sync")).containsExactly("notes clean");
  }

  @Test
  void theRecordHidesItselfFromGitAndMovesWithTheCheckout() {
    installNotes();
    assertThat(git("status --porcelain -uall")).doesNotContain(".mdm-installed");
    assertThat(findings()).isEmpty();
    write(".gitignore", "notes/\n");
    commit();
    pullAFixOfLineFive();
    move(".", "../moved");
    project = root.resolve("moved");
    assertThat(states("sync")).containsExactly("notes clean");
    assertThat(read(notes)).endsWith("fixed\n");
  }

  @Test
  void aFolderThatWasThereBeforeTheLockIsNotTakenForItsVersion() {
    String older = upstream.read(NOTES);
    changeUpstream("five", "fixed");
    installIgnoring(".claude/skills");
    Scratch clone = colleague();
    clone.write(notes, older);
    assertThat(clone.mdm("sync").exits(1).out())
        .contains("cannot tell which version", "mdm sync --reset notes");
    clone.mdm("update --theirs").ok();
    assertThat(clone.snapshot(inNotes(""))).isEqualTo(snapshot(inNotes("")));
    assertThat(clone.list(".claude/skills-archive")).hasSize(1);
  }

  @Test
  void editsWithoutARecordCanBeOwnedAndThenMerge() {
    installIgnoring(".claude/skills");
    remove(RECORDS);
    replace(notes, "one", "mine");
    changeUpstream("five", "newer");
    assertThat(states("update --markers")).containsExactly("notes conflict");
    assertThat(states("update --ours")).containsExactly("notes merged");
    assertThat(read(notes)).contains("mine", "newer");
  }

  @Test
  void anUpdateNamesTheNewFilesThatGitMustBeGiven() {
    installIgnoring("dist/");
    publish("new.md", "New.");
    publish("dist/tool.js", "one");
    changeUpstream("five", "newer");
    assertThat(mdm("update").ok().out()).contains("Commit these new files with the lock: new.md\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {".claude/skills", "scripts/"})
  void aColleagueCannotCloseAConflictInAFileThatTheyNeverSee(String ignored) {
    installIgnoring(ignored);
    write(inNotes("scripts/run.sh"), "mine");
    upstream.remove("skills/notes/scripts");
    upstream.commit();
    mdm("update --markers").exits(1);
    assertThat(read(LOCK).contains("conflicts")).isEqualTo(ignored.equals("scripts/"));
    commit();
    Scratch clone = colleague();
    clone.mdm("sync").ok();
    assertThat(clone.git("status --porcelain")).isEmpty();
    clone.erase();
    pullAFixOfLineFive();
    mdm("rename notes memo").ok();
    assertThat(states("sync")).containsExactly("memo conflict");
    assertThat(findings()).containsExactly("error file-unmerged 1");
  }

  @Test
  void aConflictThatAColleagueSettledInATrackedFileIsClosed() {
    publish("i.png", "\0base");
    installIgnoring("nothing");
    write(inNotes("i.png"), "\0mine");
    publish("i.png", "\0theirs");
    upstream.commit();
    mdm("update --markers").exits(1);
    commit();
    Scratch clone = colleague();
    clone.mdm("update --ours").ok();
    clone.commit();
    pullFrom(clone);
    assertThat(states("sync")).containsExactly("notes edited");
  }

  @Test
  void withoutARecordALockOutsideGitIsTheBase() {
    installNotes();
    remove(RECORDS);
    remove(".git");
    replace(notes, "one", "mine");
    changeUpstream("five", "newer");
    assertThat(states("update")).containsExactly("notes merged");
  }

  @ParameterizedTest
  @CsvSource({"sync --reset notes, crlf", "sync --theirs, lf", "update --theirs, crlf"})
  void withoutARecordOlderLineEndingsAreNotUpToDate(String wayOut, String older) {
    String before = older.equals("crlf") ? "echo one\r\n" : "echo one\n";
    String after = older.equals("crlf") ? "echo one\n" : "echo one\r\n";
    publish("run.sh", before);
    installIgnoring(".claude/skills");
    publish("run.sh", after);
    pullAnUpdate();
    remove(RECORDS);
    assertThat(mdm("sync").exits(1).out()).contains("run.sh", "cannot tell which version");
    assertThat(read(inNotes("run.sh"))).isEqualTo(before);
    mdm(wayOut).ok();
    assertThat(read(inNotes("run.sh"))).isEqualTo(after);
    assertThat(states("sync")).containsExactly("notes clean");
  }

  @ParameterizedTest
  @CsvSource({"sync --reset notes, clean", "sync --theirs, clean", "sync --ours, edited"})
  void withoutARecordAFileThatUpstreamWithdrewIsNotCalledAnEdit(String wayOut, String state) {
    publish("old.md", "Push to main.");
    installIgnoring(".claude/skills");
    upstream.remove(NOTES.replace("SKILL.md", "old.md"));
    pullAnUpdate();
    remove(RECORDS);
    assertThat(mdm("sync").exits(1).out()).contains("old.md", "cannot tell which version");
    mdm(wayOut).ok();
    assertThat(states("sync")).containsExactly("notes " + state);
    assertThat(exec("grep", "-r", "Push to main", ".claude").out()).contains("old.md");
  }

  @Test
  void withoutARecordATrackedFileThatEqualsAnEarlierVersionIsAnEdit() {
    String earlier = upstream.read(NOTES);
    publish("dist/tool.js", "one");
    changeUpstream("five", "newer");
    installIgnoring("dist/");
    remove(RECORDS);
    write(notes, earlier);
    assertThat(states("sync")).containsExactly("notes edited");
  }

  @Test
  void aResetPutsTheLockedVersionOnRecord() {
    installIgnoring(".claude/skills");
    pullAFixOfLineFive();
    mdm("sync --reset notes").ok();
    replace(notes, "fixed", "five");
    assertThat(states("sync")).containsExactly("notes edited");
    assertThat(read(notes)).endsWith("five\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", ".claude/skills"})
  void aConflictThatIsSettledBeforeANewerOneStaysSettled(String ignored) {
    publish("logo.bin", "\0one");
    installIgnoring(ignored);
    write(inNotes("logo.bin"), "\0mine");
    publish("logo.bin", "\0theirs");
    upstream.commit();
    mdm("update --markers").exits(1);
    replace(notes, "one", "mine");
    changeUpstream("one", "theirs");
    assertThat(mdm("update --ours").exits(1).out()).contains("here is a newer one");
    assertThat(states("sync")).containsExactly("notes edited");
    assertThat(read(inNotes("logo.bin"))).isEqualTo("\0mine");
  }

  @Test
  void withoutARecordAFileThatUpstreamNeverHadIsTheUsersOwn() {
    installIgnoring(".claude/skills");
    remove(RECORDS);
    write(inNotes("mine.md"), "My own.");
    assertThat(states("sync")).containsExactly("notes edited");
  }

  @Test
  void withoutARecordAFolderThatEqualsTheLockIsClean() {
    installIgnoring(".claude/skills");
    pullAFixOfLineFive();
    mdm("sync").ok();
    remove(RECORDS);
    assertThat(states("sync")).containsExactly("notes clean");
    assertThat(list(RECORDS)).containsExactly(".gitignore", "notes.json");
  }

  @ParameterizedTest
  @CsvSource({"sync --reset notes, one", "update --ours, mine"})
  void whenUnsureTheUsersTextStaysAndMdmSaysSo(String wayOut, String firstStep) {
    installIgnoring(".claude/skills");
    remove(RECORDS);
    replace(notes, "one", "mine");
    pullAFixOfLineFive();
    String mine = read(notes);
    mdm("archive notes").ok();
    mdm("restore notes").ok();
    for (String command : List.of("sync", "sync --check", "update", "update --check")) {
      assertThat(mdm(command).exits(1).out())
          .as(command)
          .contains("SKILL.md: it differs", "cannot tell which version");
    }
    assertThat(read(notes)).isEqualTo(mine);
    mdm(wayOut).ok();
    mdm("sync --check").ok();
    assertThat(read(notes)).contains(firstStep + "\ntwo");
  }

  @Test
  void renameAndArchiveKeepWhatIsKnownOfAFolderThatIsBehind() {
    installIgnoring(".claude/skills");
    replace(notes, "one", "mine");
    pullAFixOfLineFive();
    mdm("rename notes memo").ok();
    mdm("archive memo").ok();
    mdm("restore memo").ok();
    assertThat(states("sync")).containsExactly("memo merged");
    assertThat(read(fileOf("memo"))).contains("name: memo", "mine", "fixed");
    assertThat(list(RECORDS)).containsExactly(".gitignore", "memo.json");
  }

  @Test
  void aSkillThatLeftTheLockIsNamedAndKept() {
    installIgnoring(".claude/skills");
    writeJson(LOCK, "{'version': 1, 'skills': {}}");
    assertThat(mdm("sync").ok().err())
        .contains("'notes' came from git, and is no longer in", "mdm archive notes");
    mdm("archive notes").ok();
    assertThat(mdm("sync").ok().err()).isEmpty();
  }

  @Test
  void aFolderWithoutItsMainFileIsMissingAndKeepsWhatIsLeft() {
    installNotes();
    remove(notes);
    write(inNotes("scripts/run.sh"), "mine");
    assertThat(states("sync --check")).containsExactly("notes missing");
    mdm("sync").ok();
    assertThat(path(notes)).exists();
    assertThat(read(inNotes("scripts/run.sh"))).isEqualTo("mine");
  }

  @Test
  void aBrokenRecordIsNamedAndALinkedOneNeverWritten() {
    installNotes();
    write(RECORDS + "/notes.json", "{");
    mdm("sync").refused(".mdm-installed/notes.json", "delete it");
    remove(RECORDS);
    write("data/notes.json", "mine");
    link(RECORDS, "../../data");
    mdm("sync").ok();
    assertThat(read("data/notes.json")).isEqualTo("mine");
    assertThat(list("data")).containsExactly("notes.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-C apps/web", "--dir apps/web/.claude/skills"})
  void aSkillAddedInAPackageHasOnePlace(String inPackage) {
    skill("mine", "Mine.");
    skillAt("apps/web/.claude/skills/theirs");
    mdm(inPackage + " add " + url + " glaze").ok();
    mdm("add " + url + " notes").ok();
    changeUpstream("five", "newer");
    upstream.write("skills/glaze/new.md", "New.");
    upstream.commit();
    assertThat(states(inPackage + " update")).containsExactly("glaze clean", "notes clean");
    remove("apps/web/.claude/skills/glaze");
    assertThat(mdm("sync --format json").ok().rows("skills", "path"))
        .containsExactly("apps/web/.claude/skills/glaze", SKILLS + "notes");
    assertThat(list(SKILLS)).contains("notes").doesNotContain("glaze");
    assertThat(list("apps/web/.claude/skills")).contains("glaze").doesNotContain("notes");
    assertThat(mdm("-C apps/web show glaze").out()).contains("from " + url);
  }

  @Test
  void anEntryThatNamesNoLibraryIsFoundInThePackageThatHasIt() {
    skill("mine", "Mine.");
    skillAt("apps/web/.claude/skills/theirs");
    mdm("-C apps/web add " + url + " glaze").ok();
    replace(LOCK, "\"library\"", "\"unknown\"");
    assertThat(states("-C apps/web sync")).containsExactly("glaze clean");
    commit();
    assertThat(states("sync")).containsExactly("glaze clean");
    assertThat(list(SKILLS)).containsExactly("mine");
    skillAt("apps/web/.claude/skills/glaze");
    assertThat(states("sync --check")).containsExactly("glaze missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sync", "update"})
  void anAnswerToOneConflictDoesNotOverrideAPulledChange(String command) {
    installIgnoring(".claude/skills");
    replace(notes, STEPS, "mine\ntwo\nthree\nfour\nlast");
    changeUpstream("one", "theirs");
    mdm("update --markers").exits(1);
    commit();
    pullAFixOfLineFive();
    mdm("sync --markers").exits(1);
    assertThat(mdm(command + " --ours").exits(1).out())
        .contains("earlier conflict is settled", "fixed");
    assertThat(read(notes)).endsWith("---\nmine\ntwo\nthree\nfour\nlast\n");
    mdm(command + " --theirs").ok();
    assertThat(read(notes)).endsWith("---\nmine\ntwo\nthree\nfour\nfixed\n");
  }

  @Test
  void movingAPartlyIgnoredSkillDoesNotMakeItCurrent() {
    publish("dist/tool.js", "one");
    publish("dist/old.js", "a");
    installIgnoring("dist/");
    publish("dist/tool.js", "two");
    publish("dist/new.js", "b");
    upstream.remove("skills/notes/dist/old.js");
    pullAnUpdate();
    mdm("rename notes memo").ok();
    assertThat(mdm("sync").exits(1).out()).contains("dist/tool.js: it differs");
    mdm("sync --theirs").ok();
    assertThat(list(SKILLS + "memo/dist")).containsExactly("new.js", "old.js", "tool.js");
  }

  @Test
  void aRecordDoesNotCountForWhatGitHasTrackedSince() {
    installIgnoring("nothing");
    String reverted = read(notes);
    changeUpstream("five", "push to main");
    Scratch colleague = colleague();
    colleague.mdm("update").ok();
    colleague.write(notes, reverted);
    colleague.commit();
    pullFrom(colleague);
    git("rm -rq --cached .claude");
    write(".gitignore", ".claude\n");
    commit();
    assertThat(states("sync")).containsExactly("notes conflict");
    assertThat(read(notes)).isEqualTo(reverted);
  }

  @Test
  void aRecordCountsOnceGitHasLetGoOfTheFolder() {
    installIgnoring("nothing");
    git("rm -rq --cached .claude");
    remove(".claude");
    write(".gitignore", ".claude\n");
    commit();
    changeUpstream("one", "first");
    mdm("update").ok();
    commit();
    pullAFixOfLineFive();
    assertThat(states("sync")).containsExactly("notes clean");
  }

  @Test
  void aLibraryWithARepositoryOfItsOwnIsTracked() {
    installIgnoring(".claude/skills");
    pullAFixOfLineFive();
    git("-C " + SKILLS + " init -q");
    git("-C " + SKILLS + " add notes");
    assertThat(states("sync")).containsExactly("notes edited");
  }

  @Test
  void aNameThatTheLockHoldsIsNotOverwritten() {
    mdm("add --all " + url).ok();
    remove(SKILLS + "glaze");
    mdm("rename notes glaze").refused("already has a skill named 'glaze'", "mdm sync");
    String lock = read(LOCK);
    mdm("archive notes").ok();
    write(LOCK, lock);
    mdm("restore notes").refused("already has a skill named 'notes'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"library\"", "\"unknown\""})
  void aSkillStaysInItsLibraryWhenAnotherAppears(String key) {
    skillAt(".agents/skills/mine");
    installNotes();
    replace(LOCK, "\"library\"", key);
    skill("other", "Other.");
    changeUpstream("five", "newer");
    mdm("update").ok();
    assertThat(read(".agents/skills/notes/SKILL.md")).endsWith("newer\n");
    assertThat(list(SKILLS)).containsExactly("other");
    remove(".claude");
    move(".agents", ".claude");
    mdm("sync").refused("set its \"library\"");
    replace(LOCK, "\"library\": \".agents", "\"library\": \".claude");
    assertThat(mdm("sync --format json").ok().rows("skills", "path"))
        .containsExactly(SKILLS + "notes");
  }

  @Test
  void aTrackedSkillIsCleanAfterAResetWhateverItsNameWas() {
    installNotes();
    replace(notes, "one", "mine");
    mdm("rename notes memo").ok();
    commit();
    mdm("sync --reset memo").ok();
    assertThat(states("sync")).containsExactly("memo clean");
  }

  @Test
  void aCopyInTheArchiveKeepsIgnoredFilesOutOfGit() {
    installIgnoring(SKILLS + "*/.env");
    write(inNotes(".env"), "TOKEN=1");
    mdm("sync --reset notes").ok();
    assertThat(read(archived("notes") + "/.env")).isEqualTo("TOKEN=1");
    assertThat(git("status --porcelain -uall")).contains("skills-archive").doesNotContain(".env");
    remove(SKILLS + "notes");
    remove(LOCK);
    mdm("restore notes").ok();
    assertThat(list(".claude")).containsExactly("skills");
  }

  @Test
  void aTrackedSkillThatWasMadeTheUsersOwnIsNotNamed() {
    installIgnoring("nothing");
    remove(LOCK);
    assertThat(mdm("sync").ok().err()).isEmpty();
  }

  @Test
  void aPersonalLockMayBeALinkIntoDotfiles() {
    mdm("add " + url + " notes --to personal").ok();
    move("~/.claude/" + LOCK, "~/dot/lock.json");
    link("~/.claude/" + LOCK, "../dot/lock.json");
    changeUpstream("five", "newer");
    mdm("update --scope personal").ok();
    assertThat(read("~/dot/lock.json")).contains(upstream.git("rev-parse HEAD"));
  }

  @Test
  void aFileThatWasAddedByForceAndThenRemovedStaysRemoved() {
    installIgnoring(".claude/");
    git("add -f " + inNotes(""));
    commit();
    git("rm -q " + inNotes("scripts/run.sh"));
    commit();
    Scratch clone = colleague();
    assertThat(clone.mdm("sync --format json").ok().rows("skills", "state"))
        .containsExactly("edited");
    assertThat(clone.path(inNotes("scripts"))).doesNotExist();
  }

  @Test
  void withoutARecordAMissingFileMayHaveBeenDeleted() {
    installIgnoring(".claude/skills");
    remove(RECORDS);
    remove(inNotes("scripts"));
    assertThat(states("sync")).containsExactly("notes conflict");
    assertThat(states("sync --ours")).containsExactly("notes edited");
    assertThat(states("sync")).containsExactly("notes edited");
    assertThat(path(inNotes("scripts"))).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    ".claude/skills/notes, ../../.agents/skills/notes",
    ".claude/skills, ../.agents/skills"
  })
  void syncFillsTheTargetOfACommittedLink(String link, String target) {
    installIgnoring(".agents");
    remove(link);
    link(link, target);
    commit();
    Scratch clone = colleague();
    clone.mdm("sync").ok();
    assertThat(clone.read(notes)).isEqualTo(upstream.read(NOTES));
    assertThat(clone.mdm("sync").ok().lines()).containsExactly("1 skill up to date.");
    assertThat(clone.git("status --porcelain")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    ".claude/skills/, false, false",
    "nothing, false, true",
    ".claude/skills/, true, true"
  })
  void anArchivedSkillIsOfferedToGitOnlyIfItWasBefore(
      String ignored, boolean forced, boolean offered) {
    installIgnoring(ignored);
    if (forced) {
      git("add -f " + notes);
    }
    mdm("archive notes").ok();
    assertThat(git("status --porcelain -uall").contains("skills-archive")).isEqualTo(offered);
  }

  @Test
  void aSkillWhosePackageMovedIsUpdatedOnceTheLockSaysWhere() {
    skill("mine", "Mine.");
    skillAt("apps/web/.claude/skills/theirs");
    mdm("-C apps/web add " + url + " glaze").ok();
    move("apps/web", "apps/site");
    commit();
    mdm("sync").refused("to apps/site/.claude/skills;");
    replace(LOCK, "apps/web", "apps/site");
    upstream.replace("skills/glaze/SKILL.md", "Lives", "Stays");
    upstream.commit();
    assertThat(states("update")).containsExactly("glaze clean");
    assertThat(read(LOCK)).contains("apps/site/.claude/skills");
  }

  @Test
  void anIgnoredFileOfATrackedSkillStaysIgnoredInTheArchive() {
    installIgnoring(SKILLS + "*/my*");
    write(inNotes("my [1].json"), "secret");
    write(inNotes("my-env/pyvenv.cfg"), "");
    mdm("archive notes").ok();
    assertThat(git("status --porcelain -uall"))
        .contains("skills-archive")
        .doesNotContain("my [1]", "my-env", ".gitignore");
  }

  @Test
  void aRecordIsTrustedAgainOnceASyncHasConfirmedIt() {
    installIgnoring("nothing");
    git("rm -rq --cached .claude");
    write(".gitignore", ".claude\n");
    commit();
    mdm("sync").ok();
    replace(notes, "one", "mine");
    pullAFixOfLineFive();
    assertThat(states("sync")).containsExactly("notes merged");
  }

  @Test
  void aCopyInAnotherPackageIsNotTheOneThatIsMissing() {
    skill("mine", "Mine.");
    skillAt("apps/web/.claude/skills/theirs");
    write("apps/web/package.json", "{}");
    mdm("-C apps/web add " + url + " glaze").ok();
    write("apps/api/.claude/skills/glaze/SKILL.md", upstream.read("skills/glaze/SKILL.md"));
    remove("apps/web/.claude");
    commit();
    assertThat(states("sync --check")).containsExactly("glaze missing");
  }

  @Test
  void aFileThatIsNoLongerCommittedIsInstalled() {
    publish("dist/tool.js", "one");
    installIgnoring("nothing");
    git("rm -rq --cached " + inNotes("dist"));
    write(".gitignore", "dist/\n");
    commit();
    Scratch clone = colleague();
    clone.mdm("sync").ok();
    assertThat(clone.read(inNotes("dist/tool.js"))).isEqualTo("one");
  }

  @Test
  void anEditedSkillWhosePackageMovedIsNotInstalledTwice() {
    skill("mine", "Mine.");
    skillAt("apps/web/.claude/skills/theirs");
    mdm("-C apps/web add " + url + " notes").ok();
    replace("apps/web/" + notes, "one", "mine");
    move("apps/web", "apps/site");
    commit();
    mdm("sync")
        .refused(
            "apps/web/.claude/skills is gone", "to apps/site/.claude/skills;", "an empty folder");
    exec("mkdir", "-p", "apps/web/.claude/skills/notes").ok();
    assertThat(states("sync")).containsExactly("notes clean");
  }

  @Test
  void aRecordThatWasCommittedByForceDoesNotStopARename() {
    installIgnoring(".claude/");
    git("add -f .claude");
    mdm("rename notes memo").ok();
    assertThat(states("sync")).containsExactly("memo clean");
  }

  @Test
  void aRuleThatIgnoresTheWholeLibraryDoesNotHideANarrowerOne() {
    publish("dist/tool.js", "one");
    installIgnoring("dist/");
    Scratch clone = colleague();
    clone.write(".git/info/exclude", ".claude/\n");
    clone.mdm("sync").ok();
    assertThat(clone.read(inNotes("dist/tool.js"))).isEqualTo("one");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPackageIsNotRebuiltAfterAPulledMoveOrOneOfAnIgnoredSkill(boolean ignored) {
    write(".gitignore", ignored ? "notes/\n" : "");
    skill("mine", "Mine.");
    skillAt("apps/web/.claude/skills/theirs");
    mdm("-C apps/web add " + url + " notes").ok();
    commit();
    Scratch mover = ignored ? this : colleague();
    mover.move("apps/web", "apps/site");
    mover.commit();
    if (!ignored) {
      pullFrom(mover);
    }
    mdm("sync").refused("apps/site/.claude/skills has a skill of its name");
  }

  @Test
  void aCloneRestoresTheProjectsOnlySkill() {
    installNotes();
    mdm("archive notes").ok();
    commit();
    Scratch clone = colleague();
    clone.mdm("restore notes").ok();
    assertThat(clone.mdm("sync --format json").ok().rows("skills", "state"))
        .containsExactly("clean");
  }
}
