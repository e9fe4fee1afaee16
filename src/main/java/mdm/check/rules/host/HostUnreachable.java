package mdm.check.rules.host;

import java.nio.file.Path;
import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.Severity;
import mdm.document.text.Span;
import mdm.host.Catalogue;
import mdm.host.other.Loading;
import mdm.host.other.Miss;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Scope;

/** Another host does not look where the skill lies. */
public final class HostUnreachable extends HostRule {
  public HostUnreachable() {
    super("host-unreachable", Severity.INFO, "Another host does not look where the skill lies");
  }

  @Override
  void checkIn(
      Loading loading, List<Entry> skills, Severity level, Library library, Findings findings) {
    boolean isNamed = level == Severity.ERROR;
    for (Entry skill : skills) {
      if (!isMeantToLoad(skill, library.catalogue(), isNamed)
          || loading.reaches(skill)
          || loading.hasOwnCopy(skill)) {
        continue;
      }
      Miss miss = loading.miss(skill).orElseThrow();
      // A GEMINI.md does not show that anyone wants the skills there.
      boolean mayBeMeant = !isNamed && miss.kind() == Miss.Kind.UNLINKED;
      findings
          .in(skill)
          .at(Span.START)
          .as(mayBeMeant ? Severity.INFO : level)
          .about(loading.host().id())
          .help(miss.help())
          .report(loading.host().title() + " does not find this skill: " + miss.reason());
    }
  }

  /** A plugin or a collection is installed elsewhere, and file-too-deep has its own finding. */
  private static boolean isMeantToLoad(Entry skill, Catalogue catalogue, boolean isNamed) {
    Path root = catalogue.workspace().root();
    boolean installed =
        skill.origin().scope() == Scope.PERSONAL
            || PathText.relative(root, skill.file()).startsWith(".");
    return (installed || isNamed)
        && catalogue.plugin(skill).isEmpty()
        && !catalogue.isTooDeep(skill);
  }
}
