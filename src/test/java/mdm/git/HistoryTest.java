package mdm.git;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest extends Scratch {
  private static final String CODE =
      IntStream.range(0, 20).mapToObj(n -> "line number " + n + "\n").collect(joining());

  @BeforeEach
  void citeAFile() {
    write("src/a.py", CODE);
    skill("kiln", "Read `src/a.py`.");
  }

  private String moveAndCommit() {
    commit();
    move("src/a.py", "lib/b.py");
    return commit("2026-02-01");
  }

  private List<String> suggestions(String... options) {
    return mdm("validate --format json", options).rows("findings", "rule", "suggestion");
  }

  @Test
  void followsAChainOfRenamesWithEditsAndFolders() {
    write("src/keep.py", "unchanged neighbour\n");
    String first = moveAndCommit();
    move("lib/b.py", "src/c.py");
    write("src/c.py", CODE + "edited\n");
    commit("2026-03-01");
    move("src", "core");
    write("core/c.py", "wholly rewritten\n");
    commit("2026-04-01");
    assertThat(finding().string("commit")).hasValue(first);
    assertThat(suggestions()).containsExactly("ref-moved core/c.py");
    assertThat(findings("--no-git")).isEmpty();
  }

  @Test
  void aFixKeepsTheStyleOfEachReference() {
    String body = "`%1$s:3`, [x](../../../%1$s#L3), @%1$s and `${CLAUDE_PROJECT_DIR}/%1$s`.";
    skill("kiln", body.formatted("src/a.py"));
    moveAndCommit();
    assertThat(findings("--fix")).isEmpty();
    assertThat(read(fileOf("kiln"))).isEqualTo(text(DESCRIPTION, body.formatted("lib/b.py")));
  }

  @Test
  void anUncommittedMoveCounts() {
    commit();
    move("src/a.py", "lib/b.py");
    assertThat(mdm("validate --format json").rows("findings", "suggestion", "commit"))
        .containsExactly("lib/b.py null");
  }

  @Test
  void aCitedSkillWasReplaced() {
    skill("glaze", "Sieve it twice.");
    skill("kiln", "See [it](../glaze/SKILL.md).\nRun `/glaze`.");
    commit();
    move(SKILLS + "glaze", SKILLS + "coating");
    String second = commit();
    assertThat(mdm("validate --format json").rows("findings", "line", "suggestion", "commit"))
        .containsExactly("4 ../coating/SKILL.md " + second, "5 /coating " + second);
  }

  @Test
  void aHeadingWasRenamed() {
    write("docs/a.md", "# A\n\n## Old name\n\nSame text.\n");
    skill("kiln", "See [it](../../../docs/a.md#old-name) and `docs/a.md` `## Old name`.");
    commit();
    replace("docs/a.md", "Old name", "Fresh title");
    commit();
    assertThat(findings("--fix")).isEmpty();
    assertThat(read(fileOf("kiln"))).contains("a.md#fresh-title", "`## Fresh title`");
  }

  @Test
  void theCitingFileMoved() {
    remove(SKILLS);
    write("skills/kiln/SKILL.md", text(DESCRIPTION, "See [it](../../src/a.py)."));
    commit();
    move("skills", SKILLS);
    commit();
    assertThat(suggestions()).containsExactly("ref-moved ../../../src/a.py");
    assertThat(finding().flag("fixable")).hasValue(true);
  }

  @Test
  void theCacheIsNeverStaleAndMayBeDamaged() {
    moveAndCommit();
    assertThat(suggestions()).containsExactly("ref-moved lib/b.py");
    git("reset -q --hard HEAD~1");
    move("src/a.py", "lib/other.py");
    commit();
    assertThat(suggestions()).containsExactly("ref-moved lib/other.py");
    list("~/.cache/mdm/history")
        .forEach(name -> write("~/.cache/mdm/history/" + name, "damaged beyond all repair"));
    assertThat(suggestions()).containsExactly("ref-moved lib/other.py");
  }

  @Test
  void noRepositoryAndNoCommits() {
    skill("kiln", "See [it](gone.md).");
    assertThat(suggestions()).containsExactly("ref-broken-link null");
    git("init -q");
    assertThat(suggestions()).containsExactly("ref-broken-link null");
    mdm("prune").ok();
  }

  @Test
  void aMergeADetachedHeadAndALinkedWorktree() {
    commit();
    git("checkout -q -b side");
    String moved = moveAndCommit();
    git("checkout -q main");
    write("other", "x");
    commit("2026-03-01");
    git("merge -q --no-edit side");
    git("checkout -q --detach");
    git("worktree add -q --detach ../linked");
    assertThat(finding().string("commit")).hasValue(moved);
    assertThat(finding("-C../linked").string("commit")).hasValue(moved);
  }

  @Test
  void aLibraryInsideASubmodule() {
    moveAndCommit();
    git("init -q ../outer");
    git("-C ../outer submodule add -q " + project + " sub");
    assertThat(suggestions("-C../outer", "--dir=sub/.claude/skills"))
        .containsExactly("ref-moved lib/b.py");
  }

  @Test
  void aShallowCloneSaysSoOnce() {
    skill("kiln", "See [it](../../../src/a.py) and [it](gone.md).");
    moveAndCommit();
    git("clone -q --depth 1 file://" + project + " ../shallow");
    Run run = mdm("-C ../shallow validate --format json").exits(1);
    assertThat(run.err()).containsOnlyOnce("shallow clone");
    git("-C ../shallow fetch -q --unshallow");
    assertThat(suggestions("-C../shallow")).contains("ref-moved ../../../lib/b.py");
  }

  @ParameterizedTest
  @ValueSource(strings = {"blob:none", "tree:0"})
  void aPartialCloneFetchesNothing(String filter) {
    skill("kiln", "See [it](../../../src/a.py).");
    commit();
    remove("src");
    write("lib/b.py", CODE + "edited\n");
    commit();
    git("config uploadpack.allowFilter true");
    git("clone -q --filter=" + filter + " file://" + project + " ../partial");
    Map<String, String> before = snapshot("../partial/.git");
    assertThat(mdm("-C ../partial validate").exits(1).err()).containsOnlyOnce("partial clone");
    mdm("-C ../partial prune").ok();
    assertThat(snapshot("../partial/.git")).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--filter=blob:none", "--filter=tree:0", "--sparse"})
  void aCloneThatCannotSeeALostNameKeepsItInTheBaseline(String option) {
    write("src/ramp.py", "class RampBuilder: pass\n");
    write("CLAUDE.md", "Use `RampBuilder`.");
    commit();
    write("src/ramp.py", "pass\n");
    mdm("validate --write-baseline").ok();
    commit();
    git("config uploadpack.allowFilter true");
    git("clone -q " + option + " file://" + project + " ../partial");

    String said = mdm("-C ../partial validate --write-baseline").ok().err();

    assertThat(said.contains("partial clone")).isEqualTo(option.startsWith("--filter"));
    assertThat(read("../partial/.mdm-baseline.json")).contains("RampBuilder");
  }

  @Test
  void aRepositoryThatCannotBeReadIsSaidOnce() {
    git("init -q --object-format=sha256");
    skill("kiln", "See [a](a.md) and [b](b.md).");
    commit();
    assertThat(mdm("validate").exits(1).err()).containsOnlyOnce("cannot read the git history");
  }

  @Test
  void sinceReportsOnlyWhatTheBranchBroke() {
    skill("old", "name: other\n" + DESCRIPTION, "See [it](gone.md).");
    commit();
    git("checkout -q -b change");
    move("src/a.py", "lib/b.py");
    move(SKILLS + "old", SKILLS + "older");
    commit();
    write(fileOf("fresh"), "No frontmatter.\n");
    assertThat(mdm("validate --since main --format json").rows("findings", "skill", "rule"))
        .containsExactly("fresh frontmatter-missing", "kiln ref-moved");
    mdm("validate --since nowhere").refused("'nowhere'", "fetch");
  }

  @Test
  void whatASparseCheckoutLeavesOutIsNotMissing() {
    skill("kiln", "Read `src/deep/a.py` and [the guide](../../../docs/g.md).");
    write("src/deep/a.py", "print(1)\n");
    write("docs/g.md", "# Guide\n");
    commit();
    git("sparse-checkout set --cone .claude");
    assertThat(path("docs")).doesNotExist();
    assertThat(findings()).isEmpty();
  }
}
