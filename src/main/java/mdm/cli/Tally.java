package mdm.cli;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import mdm.check.Finding;
import mdm.check.Selection;
import mdm.check.Severity;
import mdm.io.Json;
import mdm.io.Words;

/** How many findings there are of each severity. */
record Tally(long errors, long warnings, long advice) {
  static Tally of(List<Finding> findings) {
    Function<Severity, Long> count =
        severity -> findings.stream().filter(finding -> finding.severity() == severity).count();
    return new Tally(
        count.apply(Severity.ERROR), count.apply(Severity.WARNING), count.apply(Severity.INFO));
  }

  String status() {
    return errors > 0 ? "fail" : warnings > 0 ? "warning" : "pass";
  }

  int exit(boolean strict) {
    return errors > 0 || (strict && warnings > 0) ? Mdm.FOUND_ERRORS : Mdm.FINE;
  }

  Json json(int skills) {
    return Json.object()
        .put("skills", skills)
        .put("error", errors)
        .put("warning", warnings)
        .put("info", advice);
  }

  String summary() {
    return errors + warnings == 0
        ? Ink.GREEN.on("no problems")
        : (errors > 0 ? Ink.RED : Ink.RESET).on(Words.count(errors, "error"))
            + ", "
            + (warnings > 0 ? Ink.YELLOW : Ink.RESET).on(Words.count(warnings, "warning"));
  }

  /** "129 skills and 23 rules files". */
  static String checked(Selection selection) {
    Map<String, Long> counts =
        selection.entries().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.type().noun(), LinkedHashMap::new, Collectors.counting()));
    if (!selection.loose().isEmpty()) {
      counts.put("file", (long) selection.loose().size());
    }
    return counts.isEmpty()
        ? "0 skills"
        : counts.entrySet().stream()
            .map(count -> Words.count(count.getValue(), count.getKey()))
            .collect(joining(" and "));
  }
}
