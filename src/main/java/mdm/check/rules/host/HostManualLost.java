package mdm.check.rules.host;

import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.Severity;
import mdm.host.other.Loading;
import mdm.host.other.OtherHost;
import mdm.host.other.Switches;
import mdm.io.Words;
import mdm.library.Entry;

/** Another host lets the model start a manual-only skill. */
public final class HostManualLost extends HostRule {
  public HostManualLost() {
    super("host-manual-lost", "Another host lets the model start a manual-only skill");
  }

  @Override
  void checkIn(
      Loading loading, List<Entry> skills, Severity level, Library library, Findings findings) {
    for (Entry skill : skills) {
      if (loading.losesManualOnly(skill)
          && (loading.reaches(skill) || level == Severity.ERROR)
          && loading.headerMiss(skill).isEmpty()
          && !Switches.isOffInProject(library.catalogue().workspace(), skill, loading.host())) {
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
            .help(
                loading.host() == OtherHost.CODEX
                    ? "set policy.allow_implicit_invocation to false in the skill's "
                        + Loading.CODEX_POLICY
                        + "; mdm hosts --link does that"
                    : "switch it off there: mdm disable "
                        + Words.shellWord(skill.name())
                        + " --host "
                        + loading.host().id())
            .report(
                loading.host().title()
                    + " ignores 'disable-model-invocation', so its model may start this skill");
      }
    }
  }
}
