package mdm.check.rules.host;

import java.util.List;
import java.util.Optional;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Library;
import mdm.check.rule.Severity;
import mdm.host.other.Loading;
import mdm.host.other.Miss;
import mdm.library.Entry;

/** Another host skips the skill. */
public final class HostSkipped extends HostRule {
  public HostSkipped() {
    super("host-skipped", Severity.WARNING, "Another host skips the skill");
  }

  @Override
  void checkIn(
      Loading loading, List<Entry> skills, Severity level, Library library, Findings findings) {
    for (Entry skill : skills) {
      Miss miss = missOf(skill, loading, level == Severity.ERROR).orElse(null);
      if (miss == null || loading.hasOwnCopy(skill)) {
        continue;
      }
      findings
          .in(skill)
          .at(miss.span())
          .as(level)
          .skippedFor(miss.kind())
          .about(loading.host().id())
          .fix(
              miss.repair().isEmpty()
                  ? null
                  : new Fix.Splice(miss.repair(), level != Severity.INFO))
          .help(miss.help())
          .report(loading.host().title() + " skips this skill: " + miss.reason());
    }
  }

  /** For a host that was named, the file must be sound even before the library is linked. */
  private static Optional<Miss> missOf(Entry skill, Loading loading, boolean isNamed) {
    if (loading.reaches(skill)) {
      return loading.miss(skill);
    }
    return isNamed ? loading.headerMiss(skill) : Optional.empty();
  }
}
