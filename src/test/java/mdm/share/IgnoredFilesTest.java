package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A skill of which git carries some files and ignores others, when it is moved. */
class IgnoredFilesTest extends Sharing {
  private final String tool = inNotes("dist/tool.js");

  @BeforeEach
  void installWithAnIgnoredFile() {
    publish("dist/tool.js", "one");
    write(".gitignore", "dist/\n");
    installNotes();
    commit();
  }

  @Test
  void syncCompletesWhatAColleagueRestored() {
    mdm("archive notes").ok();
    commit();
    Scratch clone = colleague();
    clone.mdm("restore notes").ok();
    clone.mdm("sync --check").exits(1);
    clone.mdm("sync").ok();
    assertThat(clone.read(tool)).isEqualTo("one");
  }

  @Test
  void aFileThatTheUserDeletedStaysDeletedOnlyIfTheWholeSkillIsIgnored() {
    remove(tool);
    assertThat(states("sync")).containsExactly("notes clean");
    git("rm -rq --cached .claude");
    write(".gitignore", ".claude/\ndist/\n");
    remove(tool);
    assertThat(states("sync")).containsExactly("notes edited");
  }

  @Test
  void syncBringsBackWhatAPullTookAway() {
    git("add -f " + tool);
    commit();
    Scratch colleague = colleague();
    colleague.git("rm -q --cached " + tool);
    colleague.commit();
    pullFrom(colleague);
    mdm("sync --check").exits(1);
    assertThat(states("sync")).containsExactly("notes clean");
    assertThat(read(tool)).isEqualTo("one");
  }

  @Test
  void syncCompletesWhatWasRenamedInAFreshClone() {
    Scratch clone = colleague();
    clone.mdm("rename notes memo").ok();
    clone.mdm("sync").ok();
    assertThat(clone.read(SKILLS + "memo/dist/tool.js")).isEqualTo("one");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rename notes memo", "archive notes", "restore notes"})
  void aFileThatIsTrackedByForceIsNotDroppedInSilence(String command) {
    if (command.startsWith("restore")) {
      assertThat(mdm("archive notes").ok().err()).doesNotContain("git add");
    }
    git("add -f .claude");
    assertThat(mdm(command).ok().err()).containsPattern("git add -f \\S+/dist/tool.js");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEditThatUpstreamMovesOutOfGitsSightIsNamed(boolean edited) {
    publish("guide.md", STEPS);
    upstream.commit();
    mdm("update").ok();
    write(inNotes("guide.md"), edited ? STEPS.replace("one", "mine") : STEPS);
    commit();
    upstream.move("skills/notes/guide.md", "skills/notes/dist/guide.md");
    upstream.commit();
    assertThat(mdm("update").ok().out().contains("git add -f " + inNotes("dist/guide.md")))
        .isEqualTo(edited);
  }

  @Test
  void aLinkInPlaceOfAnIgnoredFolderIsAnEdit() {
    move(inNotes("dist"), "mine");
    link(inNotes("dist"), "../../../mine");
    assertThat(states("sync")).containsExactly("notes edited");
  }
}
