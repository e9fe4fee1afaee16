package mdm.check.rules.host;

import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Library;
import mdm.check.rule.Severity;
import mdm.host.other.Loading;
import mdm.library.Entry;

/** Another host skips the skill. */
public final class HostSkipped extends HostRule {
  public HostSkipped() {
    super("host-skipped", "Another host skips the skill");
  }

  @Override
  void checkIn(
      Loading loading, List<Entry> skills, Severity level, Library library, Findings findings) {
    for (Entry skill : skills) {
      (loading.reaches(skill)
              ? loading.miss(skill)
              : loading.headerMiss(skill).filter(unused -> level == Severity.ERROR))
          .ifPresent(
              miss ->
                  findings
                      .in(skill)
                      .at(miss.span())
                      .as(level)
                      .about(loading.host().id())
                      .fix(
                          miss.repair().isEmpty()
                              ? null
                              : new Fix.Splice(miss.repair(), level != Severity.INFO))
                      .help(miss.help())
                      .report(loading.host().title() + " skips this skill: " + miss.reason()));
    }
  }
}
