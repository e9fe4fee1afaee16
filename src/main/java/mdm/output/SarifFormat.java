package mdm.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.check.rule.Explanation;
import mdm.check.rule.Finding;
import mdm.check.rule.Rule;
import mdm.check.rule.Severity;
import mdm.check.rules.Rules;
import mdm.io.Json;
import mdm.io.Resources;
import mdm.term.Console;

/** SARIF 2.1.0, for code scanning. */
final class SarifFormat implements FindingFormat {
  @Override
  public void print(Printout printout, Console console) {
    Set<Rule> broken = printout.findings().stream().map(Finding::rule).collect(Collectors.toSet());
    Json driver =
        Json.object()
            .put("name", "mdm")
            .put("version", Resources.version())
            .putAll(
                "rules", Rules.all().stream().filter(broken::contains).toList(), SarifFormat::rule);
    Json run =
        Json.object()
            .putObject("tool", Json.object().putObject("driver", driver))
            .put("columnKind", "unicodeCodePoints")
            .putAll("results", printout.findings(), finding -> result(printout, finding));
    console.json(
        Json.object()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0")
            .putAll("runs", List.of(run), same -> same));
  }

  private static Json rule(Rule rule) {
    return Json.object()
        .put("id", rule.id())
        .putObject("shortDescription", text(rule.summary()))
        .putObject("fullDescription", text(Explanation.of(rule).why()));
  }

  private static Json result(Printout printout, Finding finding) {
    Json region =
        Json.object()
            .put("startLine", finding.line())
            .put("startColumn", finding.column())
            .put("endColumn", finding.excerpt().endColumn());
    Json location =
        Json.object()
            .putObject(
                "artifactLocation", Json.object().put("uri", uri(printout.forgePath(finding))))
            .putObject("region", region);
    return Json.object()
        .put("ruleId", finding.rule().id())
        .put("level", finding.severity() == Severity.INFO ? "note" : finding.severity().id())
        .putObject("message", text(finding.message() + "; " + finding.help()))
        .putAll(
            "locations",
            List.of(location),
            place -> Json.object().putObject("physicalLocation", place));
  }

  private static Json text(String words) {
    return Json.object().put("text", words);
  }

  private static String uri(String path) {
    return (path.startsWith("/") ? "file://" : "")
        + URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
