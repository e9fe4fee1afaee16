package mdm.check.rules.host;

import java.util.Comparator;
import java.util.List;
import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.host.other.Loading;
import mdm.host.other.OtherHost;
import mdm.library.Entry;
import mdm.library.Workspace;

/** A rule on the other hosts that a project uses. */
abstract class HostRule extends LibraryRule {
  HostRule(String id, Severity severity, String summary) {
    super(id, severity, summary);
  }

  @Override
  public final void check(Library library, Findings findings) {
    Workspace workspace = library.catalogue().workspace();
    boolean asked = OtherHost.areNamed(workspace, library.hosts());
    for (OtherHost host : OtherHost.inUse(workspace, library.hosts())) {
      Loading loading = new Loading(host, workspace);
      // A plugin is installed elsewhere.
      List<Entry> skills =
          library.checked().stream()
              .filter(
                  skill ->
                      skill.isSkill()
                          && !skill.origin().isReadOnly()
                          && (asked || library.catalogue().plugin(skill).isEmpty()))
              .sorted(Comparator.comparing(Entry::file))
              .toList();
      checkIn(loading, skills, asked ? Severity.ERROR : whenInferred(host), library, findings);
    }
  }

  /** What Cursor needs is known only from its manual. */
  private static Severity whenInferred(OtherHost host) {
    return host == OtherHost.CURSOR ? Severity.INFO : Severity.WARNING;
  }

  /** {@code level} is that of a skill that does not load. */
  abstract void checkIn(
      Loading loading, List<Entry> skills, Severity level, Library library, Findings findings);

  /** A habit of the whole library is one fault. */
  @Override
  public String causeOf(Finding finding) {
    return finding.message();
  }
}
