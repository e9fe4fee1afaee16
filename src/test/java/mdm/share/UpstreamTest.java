package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Upstream moves skills, drops them, rewrites its history, and goes away. */
class UpstreamTest extends Sharing {
  private final String notes = fileOf("notes");

  @BeforeEach
  void install() {
    installNotes();
  }

  private void assertGone() {
    String mine = read(notes);
    String lock = read(LOCK);
    assertThat(mdm("update").ok().out())
        .contains("gone ", "Upstream no longer has it", "mdm archive notes")
        .doesNotContain("up to date");
    assertThat(read(notes)).isEqualTo(mine);
    assertThat(read(LOCK)).isEqualTo(lock);
  }

  private void rewriteHistory() {
    upstream.git("add -A");
    upstream.git("checkout -q --orphan fresh");
    upstream.git("commit -q -m rewritten");
    upstream.git("branch -M main");
    upstream.git("reflog expire --expire=now --all");
    upstream.git("gc -q --prune=now");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plugins/a/skills/notes", "skills/memos"})
  void aSkillThatMovesOrIsRenamedIsFollowedUnderItsOwnName(String folder) {
    replace(notes, "three", "mine");
    upstream.replace(NOTES, "name: notes", "name: " + Path.of(folder).getFileName());
    upstream.move("skills/notes", folder);
    upstream.commit();
    assertThat(mdm("update").ok().out())
        .contains("Upstream moved it from skills/notes to " + folder);
    assertThat(read(notes)).contains("name: notes", "mine");
    assertThat(read(LOCK)).contains("\"path\": \"" + folder);
  }

  @Test
  void severalMovesAreFollowedThroughARewrite() {
    upstream.move("skills/notes", "a/skills/notes");
    upstream.commit();
    upstream.write(
        "a/skills/notes/SKILL.md",
        text("description: Something else entirely.", "All new, from the first line to the last."));
    upstream.commit();
    upstream.move("a", "b");
    upstream.commit();
    upstream.write("README.md", "Later.");
    upstream.commit();
    assertThat(states("update")).containsExactly("notes clean");
    assertThat(read(notes)).contains("All new");
  }

  private void rewriteNotes() {
    upstream.write(NOTES, text("description: Use to drop the database.", "Drop it all."));
    upstream.commit();
  }

  @Test
  void aMoveOnTheBranchThatWasLockedIsFollowedAfterItsMerge() {
    upstream.git("branch trunk");
    upstream.move("skills/notes", "skills/draft");
    upstream.commit();
    mdm("update").ok();
    upstream.move("skills/draft", "skills/oven");
    upstream.commit();
    upstream.write("skills/oven/SKILL.md", text("description: Quite new.", "All new."));
    upstream.commit();
    String branch = upstream.git("branch --show-current").strip();
    upstream.git("checkout -q trunk");
    upstream.git("merge -q --no-ff -m merge " + branch);
    upstream.git("checkout -q -B " + branch);
    assertThat(mdm("update").ok().out()).contains("from skills/draft to skills/oven");
  }

  @Test
  void aRewriteDoesNotSendTheSkillToAnEarlierCopy() {
    upstream.write("web/notes/SKILL.md", upstream.read(NOTES));
    upstream.commit();
    rewriteNotes();
    assertThat(mdm("update").ok().out()).contains("Upstream rewrote most of its SKILL.md");
    assertThat(read(notes)).contains("Drop it all");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--ff-only", "--no-ff -m merge", "--squash"})
  void aMoveIsFollowedAlthoughAnotherSkillTookTheOldFolder(String merge) {
    upstream.git("checkout -q -b topic");
    upstream.move("skills/notes", "skills/oven");
    upstream.commit();
    rewriteNotes();
    upstream.git("checkout -q -");
    upstream.git("merge -q " + merge + " topic");
    upstream.write("README.md", "Merged.");
    upstream.commit();
    assertThat(mdm("update").ok().out()).contains("to skills/oven");
    assertThat(read(notes)).contains("five").doesNotContain("Drop it all");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMoveIsFollowedPastAnotherSkillAfterAForcedPush(boolean isSquashed) {
    upstream.git("commit -q --amend --allow-empty -m reworded");
    upstream.move("skills/notes", "skills/oven");
    upstream.commit();
    rewriteNotes();
    if (isSquashed) {
      rewriteHistory();
    }
    assertThat(mdm("update").ok().out()).contains("to skills/oven");
    assertThat(read(notes)).doesNotContain("Drop it all");
  }

  @Test
  void anOutputDoesNotReplaceAFileOfALocalSource() {
    upstream.write("skills/notes/draft.md", "Not committed.");
    mdm("update -o " + upstream.path("skills/notes/draft.md")).refused("part of a skill");
    assertThat(upstream.read("skills/notes/draft.md")).isEqualTo("Not committed.");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSkillIsGoneAlthoughAnotherTookItsFolder(boolean isForced) {
    if (isForced) {
      upstream.git("commit -q --amend --allow-empty -m reworded");
    }
    upstream.remove("skills/notes");
    upstream.write("README.md", "None left.");
    upstream.commit();
    rewriteNotes();
    assertGone();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSkillThatWasRestoredAndThenRewrittenIsTheSameSkill(boolean lockedInBetween) {
    String before = upstream.read(NOTES);
    upstream.remove("skills/notes");
    upstream.write("README.md", "None left.");
    upstream.commit();
    upstream.write(NOTES, before + "Back again.\n");
    upstream.commit();
    if (lockedInBetween) {
      mdm("update").ok();
    }
    rewriteNotes();
    assertThat(states("update")).containsExactly("notes clean");
    assertThat(read(notes)).contains("Drop it all");
  }

  @Test
  void aSkillThatRewrittenHistoryNeverHadIsGone() {
    upstream.remove("skills/notes");
    upstream.write("README.md", "None left.");
    rewriteHistory();
    assertGone();
  }

  @Test
  void aSkillThatWasRewrittenWithItsHistoryAndThenMovedIsFollowed() {
    rewriteNotes();
    rewriteHistory();
    upstream.move("skills/notes", "skills/oven");
    upstream.commit();
    assertThat(mdm("update").ok().out()).contains("to skills/oven");
  }

  @Test
  void aMoveInRewrittenHistoryIsFollowed() {
    upstream.move("skills/notes", "a/skills/notes");
    rewriteHistory();
    assertThat(mdm("update").ok().out()).contains("to a/skills/notes");
  }

  @Test
  void aNamesakeThatWasAlwaysThereIsAnotherSkill() {
    upstream.write("web/notes/SKILL.md", upstream.read(NOTES).replace("five", "web"));
    changeUpstream("one", "first");
    mdm("update").ok();
    upstream.remove("skills/notes");
    upstream.commit();
    assertGone();
  }

  @Test
  void aNewNamesakeWithOtherTextIsAnotherSkill() {
    upstream.remove("skills/notes");
    upstream.write(
        "web/notes/SKILL.md",
        text("description: Sets up the web server and its proxy.", "Start the proxy first."));
    upstream.commit();
    assertGone();
    mdm("add " + url + " notes").refused("is taken by a skill from");
    remove(".claude");
    mdm("update --check").exits(1);
    assertThat(states("update")).containsExactly("notes gone");
    assertThat(read(notes)).endsWith("five\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theLockLeavesACommitThatUpstreamNoLongerHas(boolean coldCache) {
    rewriteHistory();
    if (coldCache) {
      remove("~/.cache");
    }
    mdm("update --check").exits(1);
    assertThat(mdm("update").ok().out()).contains("updated", "no longer has the locked commit");
    assertThat(read(LOCK)).contains(upstream.git("rev-parse HEAD"));
  }

  @Test
  void theBaseIsFoundByItsTree() {
    rewriteHistory();
    changeUpstream("five", "theirs");
    remove("~/.cache");
    commit();
    Scratch clone = colleague();
    clone.remove(".claude");
    clone.mdm("sync").ok();
    assertThat(clone.read(notes)).endsWith("five\n");
    replace(notes, "one", "mine");
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(read(notes)).contains("mine", "theirs");
  }

  @Test
  void aBaseThatIsLostForGoodCostsOnlyTheFilesThatBothChanged() {
    upstream.replace(NOTES, "five", "theirs");
    rewriteHistory();
    remove("~/.cache");
    write(inNotes("scripts/run.sh"), "mine");
    replace(notes, "one", "mine");
    assertThat(mdm("update").exits(1).out())
        .contains("SKILL.md: it differs", "cannot tell which version")
        .doesNotContain("run.sh:");
    mdm("sync --reset notes").refused("no longer has commit", "mdm update notes");
    replace(notes, "mine", "one");
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(read(notes)).endsWith("theirs\n");
    assertThat(read(inNotes("scripts/run.sh"))).isEqualTo("mine");
  }

  @Test
  void aPinStaysUntilAnotherRefIsNamed() {
    upstream.git("tag v1");
    assertThat(mdm("add " + url + "#v1 notes").ok().out())
        .contains("It now follows " + url + "#v1");
    changeUpstream("five", "newer");
    assertThat(mdm("add " + url + " notes").ok().out())
        .contains("It still follows v1", "#HEAD")
        .doesNotContain("up to date", "outdated");
    remove(".claude");
    mdm("add " + url + " notes").ok();
    assertThat(read(notes)).endsWith("five\n");
    assertThat(mdm("add " + url + "#HEAD notes").ok().out())
        .contains("outdated", "mdm update notes");
    mdm("update").ok();
    assertThat(read(notes)).endsWith("newer\n");
  }

  @Test
  void oneDeadSourceDoesNotStopTheOthers() {
    Scratch other = Scratch.in(root.resolve("other"));
    other.skillAt("skills/kiln");
    other.skillAt("skills/wheel");
    other.commit();
    mdm("add --all " + other.project).ok();
    other.remove(".git");
    changeUpstream("five", "newer");
    assertThat(mdm("update").exits(1).out())
        .contains("failed    kiln", "failed    wheel", "cannot fetch", "help: ");
    assertThat(read(notes)).endsWith("newer\n");
    mdm("update kiln wheel").refused("kiln, wheel: cannot fetch");
    remove(".claude");
    remove("~/.cache");
    assertThat(mdm("sync --format json").exits(1).rows("skills", "name", "state"))
        .containsExactly("kiln failed", "notes clean", "wheel failed");
    assertThat(read(LOCK)).contains("kiln", "wheel");
    mdm("sync kiln").refused("delete its entry in " + LOCK);
  }

  @Test
  void aSkillThatCannotBeWrittenKeepsItsEntryAndDoesNotStopTheOthers() {
    mdm("add " + url + " glaze").ok();
    write(inNotes("scripts/__pycache__/run.pyc"), "x");
    upstream.remove("skills/notes/scripts");
    publish("scripts", "Now a file.");
    upstream.write("skills/glaze/new.md", "New.");
    upstream.commit();
    assertThat(states("update")).containsExactly("glaze clean", "notes failed");
    assertThat(states("update --check")).containsExactly("glaze clean", "notes outdated");
    assertThat(path(inNotes("scripts/run.sh"))).exists();
  }

  @Test
  void whatALocalSourceHasNotCommittedIsNamed() {
    upstream.write(".gitignore", "*.log\n");
    upstream.commit();
    publish("run.log", "x");
    assertThat(mdm("update").ok().lines()).containsExactly("1 skill up to date.");
    upstream.replace(NOTES, "five", "draft");
    publish("new.md", "New.");
    for (String command : List.of("update", "add " + url + " notes --as copy")) {
      assertThat(mdm(command).ok().out())
          .contains("not committed, and so are left out: SKILL.md, new.md\n");
    }
    upstream.skillAt("skills/draft");
    mdm("add " + url + "/ draft").refused("no skill or plugin named 'draft'");
    mdm("add ../upstream/project/skills/draft").refused("a committed SKILL.md");
  }

  @ParameterizedTest
  @CsvSource({"skills/memos, gone", "web/skills/notes, clean"})
  void aLookAlikeThatStoodBesideItIsFollowedOnlyUnderTheSameName(String folder, String state) {
    upstream.write(folder + "/SKILL.md", upstream.read(NOTES));
    upstream.commit();
    upstream.remove("skills/notes");
    upstream.commit();
    assertThat(states("update")).containsExactly("notes " + state);
  }

  @Test
  void addSeesAChangeInALinkedFile() {
    upstream.write("shared.md", "Old.");
    upstream.link("skills/notes/shared.md", "../../shared.md");
    upstream.commit();
    mdm("update").ok();
    upstream.write("shared.md", "New.");
    upstream.commit();
    assertThat(states("add " + url + " notes")).containsExactly("notes outdated");
  }

  @Test
  void aBaseThatUpstreamHasLostIsFoundInTheProjectsHistory() {
    commit();
    replace(notes, "one", "mine");
    commit();
    upstream.replace(NOTES, "five", "theirs");
    rewriteHistory();
    remove("~/.cache");
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(read(notes)).contains("mine", "theirs");
  }
}
