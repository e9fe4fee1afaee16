package mdm.output;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.io.PathText;
import mdm.library.Workspace;

/**
 * Findings to print.
 *
 * @param level the name of a severity, which differs between validate and review
 */
public record Printout(
    Workspace workspace, List<Finding> findings, Function<Severity, String> level) {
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
}
