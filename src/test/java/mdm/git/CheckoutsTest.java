package mdm.git;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work trees, sparse checkouts, submodules, grafts and hooks. */
class CheckoutsTest extends Scratch {
  @Test
  void aWorkTreeInsideTheCheckoutStandsAlone() {
    skill("kiln", "Read `engine/ramp.py`.");
    write("engine/ramp.py", "rise = 100");
    commit();
    git("worktree add -q .claude/worktrees/try");
    git("-C .claude/worktrees/try mv engine/ramp.py engine/slope.py");
    git("-C .claude/worktrees/try commit -qm move");
    assertThat(findings("-C", ".claude/worktrees/try")).containsExactly("error ref-moved 4");
    assertThat(findings("-C", ".claude/worktrees/try", "--since", "main")).hasSize(1);
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--cone --sparse-index .claude", "--cone .claude", "--no-cone /.claude/"})
  void aSparseCheckoutLacksNothing(String how) {
    skill(
        "kiln", "Read `src/deep/a.py`, [the guide](../../../docs/g.md) and [all](../../../docs/).");
    write("src/deep/a.py", "a = 1");
    write("docs/g.md", "Guide.");
    commit();
    git("sparse-checkout set " + how);
    if (!how.contains("sparse-index")) {
      git("update-index --split-index");
    }
    assertThat(mdm("validate --strict").ok().err()).isEmpty();
    mdm("validate --strict --no-git").ok();
    skill("kiln", "Read [the guide](../../../docs/never.md).");
    assertThat(findings()).containsExactly("error ref-broken-link 4");
  }

  @Test
  void sinceSeesASubmoduleBump() {
    Scratch library = Scratch.in(root.resolve("other"));
    library.write("lib.py", "rise = 100");
    library.commit();
    skill("kiln", "Read [it](../../../vendor/lib/lib.py).");
    commit();
    git("submodule add -q " + library.project + " vendor/lib");
    commit();
    git("-C vendor/lib mv lib.py core.py");
    git("-C vendor/lib commit -qm move");
    git("add vendor/lib");
    assertThat(findings("--since", "HEAD")).containsExactly("error ref-moved 4");
    assertThat(findings("--staged")).containsExactly("error ref-moved 4");
  }

  @Test
  void stagedChecksWhatTheCommitWillHold() {
    git("init -q");
    skill("kiln", "Read [the guide](references/g.md).");
    write(SKILLS + "kiln/references/g.md", "Guide.");
    git("add " + fileOf("kiln"));
    assertThat(findings("--since", "HEAD")).isEmpty();
    assertThat(findings("--staged", "--since", "HEAD")).containsExactly("error ref-broken-link 4");
    git("add -A");
    skill("kiln", "Read [what is not staged](gone.md).");
    assertThat(findings("--staged")).isEmpty();
    assertThat(findings("--staged", "--no-git")).isEmpty();
    assertThat(mdm("validate --staged --fix").exits(2).err()).contains("cannot go with --fix");
  }

  @Test
  void stagedFollowsAStagedMoveInTheIndexThatAHookIsGiven() {
    skill("kiln", "Read `engine/ramp.py`.");
    write("engine/ramp.py", "rise = 100");
    commit();
    write(".git/next-index", bytes(".git/index"));
    variables.put("GIT_INDEX_FILE", ".git/next-index");
    git("mv engine/ramp.py engine/slope.py");
    assertThat(finding("--staged").string("suggestion")).contains("engine/slope.py");
    variables.remove("GIT_INDEX_FILE");
    assertThat(findings("--staged")).isEmpty();
  }

  @Test
  void aGraftedHistoryIsRead() {
    write("engine/ramp.py", "rise = 100");
    commit();
    git("mv engine/ramp.py engine/slope.py");
    String old = commit();
    git("checkout -q --orphan fresh");
    skill("kiln", "Read `engine/ramp.py`.");
    String first = commit();
    assertThat(findings()).isEmpty();
    git("replace --graft " + first + " " + old);
    assertThat(findings()).containsExactly("warning ref-moved 4");
  }
}
