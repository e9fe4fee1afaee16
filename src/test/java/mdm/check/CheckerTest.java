package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import mdm.check.rule.FileRule;
import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Profile;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.check.rules.ref.RefBrokenLink;
import mdm.git.Histories;
import mdm.host.Host;
import mdm.host.View;
import mdm.host.claude.ClaudeCode;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.library.DocType;
import mdm.library.Workspace;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class CheckerTest extends Scratch {
  private static final class Crashes extends FileRule {
    Crashes() {
      super("body-crashes", Severity.INFO, "Fails on one file");
    }

    @Override
    public void check(Text file, Findings findings) {
      if (file.text().contains("boom")) {
        throw new IllegalStateException("boom");
      }
    }
  }

  @Test
  void aCrashNamesItsRuleAndFileAndTheOtherRulesStillRun() {
    skill("kiln", "It goes boom. See [it](gone.md).");
    skill("oven", "See [it](lost.md).");
    Host host = new ClaudeCode();
    Environment environment = new Environment(project, variables);
    Workspace workspace = Workspace.open(host, environment, new Disk(), null, message -> {});
    Selection selection =
        Selection.of(new View(host, workspace, DocType.SKILL, Set.of()), List.of());
    List<Finding> findings =
        new Inspection(
                selection,
                Profile.CLAUDE_CODE,
                List.of(new Crashes(), new RefBrokenLink()),
                List.of(),
                new Histories(workspace.tree(), environment, message -> {}, false))
            .findings();
    assertThat(findings)
        .map(
            finding ->
                workspace.display(finding.file())
                    + " "
                    + finding.severity().id()
                    + " "
                    + finding.message())
        .containsExactly(
            fileOf("kiln")
                + " error mdm failed in the rule body-crashes while checking this file:"
                + " java.lang.IllegalStateException: boom",
            fileOf("kiln") + " error 'gone.md' does not exist",
            fileOf("oven") + " error 'lost.md' does not exist");
  }

  @Test
  void everyCommandHonoursTheBaseline() {
    skill("kiln", "See [it](gone.md).");
    commit();
    List<String> commands =
        List.of("validate", "review", "edit kiln", "report", "prune --format json");
    commands.forEach(command -> assertThat(mdm(command).out()).as(command).contains("gone.md"));
    assertThat(mdm("status").out()).contains("1 error");
    mdm("validate --write-baseline").ok();
    commands.forEach(
        command -> assertThat(mdm(command).ok().out()).as(command).doesNotContain("gone.md"));
    assertThat(mdm("status").out()).contains("no problems");
    assertThat(mdm("review").out()).contains("1 more in the baseline");
    assertThat(mdm("review --no-baseline").exits(1).out()).contains("gone.md");
  }

  @Test
  void pruneLeavesOutWhatACommentSwitchesOff() {
    skill("kiln", "See [it](gone.md). <!-- mdm-ignore ref -->");
    assertThat(mdm("prune --format json").ok().out()).doesNotContain("gone.md");
  }
}
