package mdm.output;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import mdm.check.Cause;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Workspace;

/**
 * Findings to print.
 *
 * @param level the name of a severity, which differs between validate and review
 * @param everyPlace whether to list all the places of a fault, however many
 */
public record Printout(
    Workspace workspace,
    List<Finding> findings,
    Function<Severity, String> level,
    boolean everyPlace) {
  String place(Finding finding) {
    return workspace.display(finding.file()) + ":" + finding.line() + ":" + finding.column();
  }

  /** As in error[ref-moved]. */
  String label(Finding finding) {
    return Levels.ink(finding.severity())
        .on(level.apply(finding.severity()) + "[" + finding.rule().id() + "]");
  }

  /** A forge knows a file by its real path in the repository, not by a link to it. */
  String forgePath(Finding finding) {
    Path real = workspace.tree().real(finding.file());
    return workspace
        .tree()
        .repositoryOf(workspace.environment().cwd())
        .filter(real::startsWith)
        .map(root -> PathText.relative(root, real))
        .orElse(workspace.display(real));
  }

  /**
   * The places of a fault after its first, as in "a.md:3, 9", with the path that is cited if it is
   * another.
   */
  List<String> otherPlaces(Cause cause) {
    // A record's hashCode is linked at first use, which takes a twentieth of a short run.
    Map<Map.Entry<Path, String>, Set<Integer>> lines = new LinkedHashMap<>();
    for (Finding place : cause.places()) {
      if (place.line() == cause.first().line()
          && place.file().equals(cause.first().file())
          && place.subject().equals(cause.first().subject())) {
        continue;
      }
      String subject =
          place.subject().equals(cause.first().subject()) || place.reference() == null
              ? ""
              : " '" + place.subject() + "'";
      lines
          .computeIfAbsent(Map.entry(place.file(), subject), unused -> new LinkedHashSet<>())
          .add(place.line());
    }
    return lines.entrySet().stream()
        .map(
            row ->
                workspace.display(row.getKey().getKey())
                    + ":"
                    + Words.some(
                        row.getValue().stream().map(String::valueOf).toList(),
                        everyPlace ? Integer.MAX_VALUE : 6)
                    + row.getKey().getValue())
        .toList();
  }
}
