package mdm.check.rules.host;

import java.nio.file.Path;
import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.Severity;
import mdm.document.text.Span;
import mdm.host.other.Loading;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Scope;

/** Another host does not look where the skill lies. */
public final class HostUnreachable extends HostRule {
  public HostUnreachable() {
    super("host-unreachable", "Another host does not look where the skill lies");
  }

  @Override
  void checkIn(
      Loading loading, List<Entry> skills, Severity level, Library library, Findings findings) {
    Path root = library.catalogue().workspace().root();
    for (Entry skill : skills) {
      boolean installed =
          skill.origin().scope() == Scope.PERSONAL
              || PathText.relative(root, skill.file()).startsWith(".");
      if (library.catalogue().plugin(skill).isEmpty()
          && (installed || level == Severity.ERROR)
          && !loading.reaches(skill)
          && !library.catalogue().isTooDeep(skill)) {
        loading
            .miss(skill)
            .ifPresent(
                miss ->
                    findings
                        .in(skill)
                        .at(Span.START)
                        .as(level)
                        .about(loading.host().id())
                        .help(miss.help())
                        .report(
                            loading.host().title()
                                + " does not find this skill: "
                                + miss.reason()));
      }
    }
  }
}
