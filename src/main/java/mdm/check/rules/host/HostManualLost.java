package mdm.check.rules.host;

import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.Severity;
import mdm.host.Catalogue;
import mdm.host.other.CodexPolicy;
import mdm.host.other.Loading;
import mdm.host.other.OtherHost;
import mdm.host.switches.States;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.Words;
import mdm.library.Entry;

/** Another host lets the model start a manual-only skill. */
public final class HostManualLost extends HostRule {
  public HostManualLost() {
    super(
        "host-manual-lost",
        Severity.WARNING,
        "Another host lets the model start a manual-only skill");
  }

  @Override
  void checkIn(
      Loading loading, List<Entry> skills, Severity level, Library library, Findings findings) {
    Catalogue catalogue = library.catalogue();
    Lazy<States> states =
        new Lazy<>(() -> States.anywhere(catalogue.host(), catalogue.workspace(), loading.host()));
    for (Entry skill : skills) {
      if (loading.losesManualOnly(skill)
          && (loading.reaches(skill) || level == Severity.ERROR)
          && loading.headerMiss(skill).isEmpty()
          && !states.get().of(skill).isOff()) {
        findings
            .in(skill)
            .at(
                skill
                    .document()
                    .fields()
                    .field("disable-model-invocation")
                    .orElseThrow()
                    .key()
                    .span())
            .about(loading.host().id())
            .help(remedy(loading.host(), skill, catalogue.workspace().tree()))
            .report(
                loading.host().title()
                    + " ignores 'disable-model-invocation', so its model may start this skill");
      }
    }
  }

  private static String remedy(OtherHost host, Entry skill, FileTree tree) {
    if (host != OtherHost.CODEX) {
      return "switch it off there: mdm disable "
          + Words.shellWord(skill.name())
          + " --host "
          + host.id();
    }
    return "set policy.allow_implicit_invocation to false in the skill's "
        + CodexPolicy.FILE
        + (CodexPolicy.madeManual(tree, skill).isPresent() ? "; mdm hosts --link does that" : "");
  }
}
