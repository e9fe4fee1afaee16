package mdm.share.adopt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import mdm.git.remote.Content;
import mdm.io.Disk;
import mdm.library.lock.SkillFolder;
import mdm.share.Sharing;
import mdm.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Skills that other tools installed. */
class AdoptionTest extends Sharing {
  private void installByHand() {
    write(fileOf("notes"), upstream.read(NOTES).replace("one", "mine"));
    write(SKILLS + "notes/scripts/run.sh", upstream.read("skills/notes/scripts/run.sh"));
  }

  private void assertMergesWithoutWriting(String record) {
    String before = read(record);
    changeUpstream("five", "theirs");
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(read(fileOf("notes"))).contains("mine", "theirs");
    assertThat(read(record)).isEqualTo(before);
  }

  @Test
  void theHashOfSkillsIsComputedAsNodeOrdersIt() {
    Map<String, Content> files = new HashMap<>();
    Map.of(
            "a_b",
            "1\n",
            "a-b",
            "2\n",
            "a.b",
            "4\n",
            "ab",
            "3\n",
            "SKILL.md",
            "---\nname: x\ndescription: y\n---\n")
        .forEach((path, text) -> files.put(path, new Content(text.getBytes(UTF_8), false)));
    assertThat(FolderHash.of(files, content -> content))
        .isEqualTo("10e30ae772e9204754af8d4641dda485072a26588f1646f06f53894e99ea2b6f");
  }

  @Test
  void fromSkills() {
    installByHand();
    String hash =
        FolderHash.of(
            SkillFolder.read(new Disk(), upstream.path("skills/notes")), Content::withCrlf);
    writeJson(
        "skills-lock.json",
        "{'version':1,'skills':{'Notes':{'source':'x','sourceType':'git','sourceUrl':'"
            + url
            + "','computedHash':'"
            + hash
            + "'}}}");
    assertMergesWithoutWriting("skills-lock.json");
  }

  @Test
  void fromDotagents() {
    installByHand();
    write(
        "agents.lock",
        "version = 1\n\n[skills.notes]\nresolved_url = \""
            + url
            + "\"\nresolved_path = \"skills/notes\"\nresolved_commit = \""
            + upstream.git("rev-parse HEAD")
            + "\"\n");
    assertMergesWithoutWriting("agents.lock");
  }

  @Test
  void fromGhWhoseRewrittenHeaderIsNoEdit() {
    installByHand();
    write(
        fileOf("notes"),
        text(
            DESCRIPTION
                + """

                metadata:
                    github-path: skills/notes
                    github-ref: refs/heads/main
                    github-repo: \
                """
                + url
                + "\n    github-tree-sha: "
                + upstream.git("rev-parse HEAD:skills/notes")
                + "\nname: notes",
            STEPS));
    assertThat(states("sync")).containsExactly("notes clean");
    changeUpstream("five", "theirs");
    assertThat(states("update")).containsExactly("notes clean");
    assertThat(read(fileOf("notes"))).endsWith("theirs\n");
  }

  private void recordInSkillsLock(String file) {
    writeJson(
        file,
        "{'version':1,'skills':{'notes':{'sourceType':'git','sourceUrl':'%s','skillPath':'%s','skillFolderHash':'%s'}}}"
            .formatted(url, NOTES, upstream.git("rev-parse HEAD:skills/notes")));
  }

  private void installAsGhDoes() {
    installByHand();
    String notes =
        "metadata:\n  github-path: skills/notes\n  github-repo: %s\n  github-tree-sha: %s\n";
    write(
        fileOf("notes"),
        text(
            notes.formatted(url, upstream.git("rev-parse HEAD:skills/notes"))
                + "name: notes\n"
                + DESCRIPTION,
            STEPS));
  }

  @ParameterizedTest
  @CsvSource({"archive notes, ''", "rename notes memo, memo edited"})
  void aSkillThatLeftIsNotTakenOverAgain(String command, String left) {
    installByHand();
    recordInSkillsLock("skills-lock.json");
    assertThat(mdm("sync").ok().err())
        .contains("taking over 'notes' from skills, whose own record stays");
    replace("skills-lock.json", ",", ",\n");
    Run run = mdm(command).ok();
    assertThat(run.out() + run.err()).doesNotContain("skillPath");
    assertThat(String.join("", states("sync"))).isEqualTo(left);
    assertThat(path(SKILLS + "notes")).doesNotExist();
  }

  @Test
  void aPersonalRecordInstallsNothing() {
    recordInSkillsLock("~/.agents/.skill-lock.json");
    assertThat(states("update --scope personal")).isEmpty();
    assertThat(path("~/.claude")).doesNotExist();
    write("~/.claude/skills/notes/SKILL.md", upstream.read(NOTES));
    assertThat(states("update --scope personal")).containsExactly("notes edited");
  }

  @Test
  void theUsersOwnSkillOfARecordedNameIsLeftAlone() {
    skill("notes", "description: Keeps the minutes of a meeting.", "Write down who said what.");
    recordInSkillsLock("skills-lock.json");
    assertThat(mdm("update").ok().err())
        .contains("cannot take over 'notes'", "is not like the one");
    assertThat(path(LOCK)).doesNotExist();
  }

  @Test
  void aForkOfASkillOfGhIsTheUsersOwn() {
    installAsGhDoes();
    mdm("copy notes fork").ok();
    String fork = read(fileOf("fork"));
    changeUpstream("five", "theirs");
    assertThat(mdm("update").ok().err())
        .contains("may drop the github-* keys")
        .doesNotContain("fork", "stays as it is");
    assertThat(read(fileOf("fork"))).isEqualTo(fork);
  }

  @Test
  void whatAnInstallerDidStaysNoEditThroughUpdatesOfOtherFiles() {
    publish("metadata.json", "{}");
    upstream.commit();
    installAsGhDoes();
    publish("new.md", "New.");
    upstream.commit();
    assertThat(states("update")).containsExactly("notes clean");
    assertThat(states("sync --check")).containsExactly("notes clean");
    assertThat(read(fileOf("notes"))).contains("github-repo");
  }

  @Test
  void aRecordThatMatchesNoCommitIsMetByTheFilesOrSaysSo() {
    installByHand();
    recordInSkillsLock("skills-lock.json");
    replace("skills-lock.json", "skillFolderHash", "unknown");
    assertThat(mdm("sync").ok().err()).contains("no commit of its source matches");
    write(fileOf("notes"), upstream.read(NOTES));
    chmod(inNotes("scripts/run.sh"), "rwxr-xr-x");
    assertThat(states("sync")).containsExactly("notes clean");
  }

  @Test
  void agentsLockIsReadInAnyFormOfToml() {
    installByHand();
    write("agents.lock", "[skills\n");
    assertThat(mdm("sync").ok().err()).contains("ignoring agents.lock", "line 1");
    write(
        "agents.lock",
        "skills.notes = { resolved_url = '%s', resolved_path = './skills/notes', resolved_commit = '%s' }\n"
            .formatted(url, upstream.git("rev-parse HEAD")));
    assertMergesWithoutWriting("agents.lock");
  }

  @ParameterizedTest
  @CsvSource({
    "false, '# never in production'",
    "false, github-team: potters",
    "false, license:",
    "true, '# never in production'",
    "true, github-team: potters",
    "true, license:"
  })
  void whatTheUserWroteInTheHeaderIsAnEdit(boolean byGh, String line) {
    if (byGh) {
      installAsGhDoes();
    } else {
      write(fileOf("notes"), upstream.read(NOTES));
      recordInSkillsLock("skills-lock.json");
    }
    replace(fileOf("notes"), "name: notes", line + "\nname: notes");
    changeUpstream("five", "theirs");
    mdm("update").ok();
    assertThat(read(fileOf("notes"))).contains(line, "theirs");
  }

  @Test
  void resetKeepsEvenWhatAnInstallerWrote() {
    installAsGhDoes();
    mdm("sync --reset notes").ok();
    assertThat(read(archived("notes") + "/SKILL.md")).contains("github-repo");
  }

  @ParameterizedTest
  @CsvSource({"one", "mine"})
  void anIgnoredFolderMayBeOlderThanTheCommittedRecord(String firstStep) {
    write(".gitignore", ".claude\n");
    installByHand();
    replace(fileOf("notes"), "mine", firstStep);
    changeUpstream("five", "fixed");
    recordInSkillsLock("skills-lock.json");
    commit();
    assertThat(states("sync")).containsExactly("notes conflict");
    assertThat(states("sync")).containsExactly("notes conflict");
    assertThat(read(fileOf("notes"))).contains(firstStep + "\ntwo").endsWith("five\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\nmetadata:\n  version: \"2\"", " Or the wheel."})
  void upstreamsHeaderArrivesInASkillOfGhWhoseBodyWasEdited(String addition) {
    changeUpstream("---\none", "---\n\none");
    installAsGhDoes();
    replace(fileOf("notes"), "four", "mine");
    changeUpstream(DESCRIPTION, DESCRIPTION + addition);
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(read(fileOf("notes"))).isEqualTo(upstream.read(NOTES).replace("four", "mine"));
  }

  @Test
  void aListThatTheUserChangedInAHeaderOfGhIsAnEdit() {
    changeUpstream(DESCRIPTION, DESCRIPTION + "\nallowed-tools: [Read]");
    installAsGhDoes();
    replace(fileOf("notes"), DESCRIPTION, DESCRIPTION + "\nallowed-tools: [Grep]");
    changeUpstream("five", "theirs");
    mdm("update").ok();
    assertThat(read(fileOf("notes"))).contains("[Grep]", "theirs");
  }

  @ParameterizedTest
  @CsvSource({
    "github-ref: refs/tags/v1, newer",
    "github-ref: refs/tags/v1\\n  github-pinned: v1, five",
    "github-ref: refs/heads/old, five"
  })
  void onlyAPinOrABranchOfGhIsKept(String keys, String lastStep) {
    upstream.git("tag v1");
    upstream.git("branch old");
    installAsGhDoes();
    replace(fileOf("notes"), "metadata:", "metadata:\n  " + keys.replace("\\n", "\n"));
    changeUpstream("five", "newer");
    mdm("update").ok();
    assertThat(read(fileOf("notes"))).endsWith(lastStep + "\n");
  }

  @Test
  void aSkillWhoseSourceCannotBeReachedHasFailed() {
    mdm("add " + url + " glaze").ok();
    installByHand();
    recordInSkillsLock("skills-lock.json");
    replace("skills-lock.json", url, url + "-gone");
    assertThat(mdm("update --check --format json").exits(1).rows("skills", "name", "state"))
        .containsExactly("glaze clean", "notes failed");
    mdm("update glaze").ok();
    mdm("update notes").refused("notes: cannot fetch");
    mdm("archive notes").ok();
    assertThat(mdm("update").ok().err()).isEmpty();
  }

  @Test
  void aSkillThatWasCopiedFromAPlainFolderIsPassedOver() {
    installByHand();
    writeJson("skills-lock.json", "{'skills':{'notes':{'sourceType':'local','source':'../home'}}}");
    assertThat(mdm("sync").ok().err()).isEmpty();
  }

  @Test
  void aRecordsRefAndShortAddressAreFollowedAndItsPathIsVetted() {
    write(
        "~/.gitconfig",
        "[protocol]\nallow = never\n[protocol \"file\"]\nallow = always\n[url \""
            + url
            + "\"]\ninsteadOf = https://github.com/acme/skills.git\n");
    upstream.git("tag v1");
    installByHand();
    recordInSkillsLock("skills-lock.json");
    replace(
        "skills-lock.json",
        "\"git\",\"sourceUrl\":\"" + url,
        "\"github\",\"pinnedRef\":\"v1\",\"source\":\"acme/skills");
    assertThat(mdm("sync --check --format json").ok().rows("skills", "source", "ref"))
        .containsExactly("https://github.com/acme/skills.git v1");
    replace("skills-lock.json", NOTES, "../" + NOTES);
    assertThat(mdm("sync").ok().err()).contains("its path leaves the source");
  }

  @Test
  void renameLeavesUpstreamsPathInOtherInstallersRecords() {
    installAsGhDoes();
    recordInSkillsLock("skills-lock.json");
    replace("skills-lock.json", ",", ",\n");
    assertThat(mdm("rename notes memo").ok().out()).doesNotContain("skillPath");
    assertThat(read(fileOf("memo"))).contains("github-path: skills/notes");
  }
}
