package mdm.output;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdm.check.Cause;
import mdm.check.Checker;
import mdm.check.Tally;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Skipped;
import mdm.library.Workspace;
import mdm.term.Ink;

/** Severities as people see them. */
public final class Levels {
  private Levels() {}

  public static Ink ink(Severity severity) {
    return switch (severity) {
      case ERROR -> Ink.RED;
      case WARNING -> Ink.YELLOW;
      case INFO -> Ink.BLUE;
    };
  }

  /** Counts each fault once, and then the places if they are more. */
  public static String summary(List<Finding> findings) {
    Tally tally = Tally.of(Cause.of(findings).stream().map(Cause::first).toList());
    long places = findings.stream().filter(finding -> finding.severity() != Severity.INFO).count();
    if (tally.errors() + tally.warnings() == 0) {
      return Ink.GREEN.on("no problems");
    }
    return (tally.errors() > 0 ? Ink.RED : Ink.RESET).on(Words.count(tally.errors(), "error"))
        + ", "
        + (tally.warnings() > 0 ? Ink.YELLOW : Ink.RESET)
            .on(Words.count(tally.warnings(), "warning"))
        + (places > tally.errors() + tally.warnings()
            ? ", in " + Words.count(places, "place")
            : "");
  }

  /** A line for each reason why something was not checked. */
  public static List<String> skipped(
      Workspace workspace, List<Skipped> skipped, boolean everyPath) {
    Map<String, List<Path>> byReason = new LinkedHashMap<>();
    skipped.forEach(
        item ->
            byReason
                .computeIfAbsent(item.reason(), unused -> new ArrayList<>())
                .add(
                    item.path().endsWith(DocType.SKILL_FILE)
                        ? PathText.parent(item.path())
                        : item.path()));
    List<String> lines = new ArrayList<>();
    byReason.forEach(
        (reason, paths) ->
            lines.add(
                "Not checked: "
                    + (everyPath || paths.size() <= 3
                        ? paths.stream().map(workspace::display).collect(joining(", "))
                        : paths.size()
                            + " in "
                            + Words.some(
                                paths.stream()
                                    .map(path -> workspace.display(PathText.parent(path)))
                                    .distinct()
                                    .toList(),
                                3))
                    + " ("
                    + reason
                    + ")."));
    return lines;
  }

  /** What follows a summary to say that the baseline hides something; else empty. */
  public static String baselined(Checker.Result result) {
    return result.baselined() > 0
        ? " (" + Words.number(result.baselined()) + " more in the baseline)"
        : "";
  }
}
