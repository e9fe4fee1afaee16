package mdm.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.check.rule.Explanation;
import mdm.check.rule.Finding;
import mdm.check.rule.Rule;
import mdm.check.rule.Severity;
import mdm.check.rules.Rules;
import mdm.io.Hashes;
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
    Map<String, Integer> seen = new HashMap<>();
    Json run =
        Json.object()
            .putObject("tool", Json.object().putObject("driver", driver))
            .put("columnKind", "unicodeCodePoints")
            .putAll(
                "results",
                printout.findings(),
                finding ->
                    result(printout, finding)
                        .putObject("partialFingerprints", fingerprint(printout, finding, seen)));
    console.json(
        Json.object()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0")
            .putAll("runs", List.of(run), same -> same));
  }

  private static Json rule(Rule rule) {
    String why = Explanation.of(rule).why();
    return Json.object()
        .put("id", rule.id())
        .putObject("shortDescription", text(rule.summary()))
        .putObject("fullDescription", text(why))
        .putObject("help", text(why + " See: mdm explain " + rule.id()));
  }

  private static Json result(Printout printout, Finding finding) {
    Finding.Excerpt excerpt = finding.excerpt();
    Json region =
        Json.object()
            .put("startLine", finding.line())
            .put("startColumn", finding.column())
            .put("endLine", excerpt.endLine())
            .put(
                "endColumn",
                excerpt.endLine() == excerpt.line()
                    ? excerpt.endColumn()
                    : excerpt.lastColumn() + 1);
    Json location =
        Json.object()
            .putObject(
                "artifactLocation", Json.object().put("uri", uri(printout.forgePath(finding))))
            .putObject("region", region);
    return Json.object()
        .put("ruleId", finding.rule().id())
        .put("level", finding.severity() == Severity.INFO ? "note" : finding.severity().id())
        .putObject(
            "message",
            text((finding.message() + "; " + finding.help()).replaceAll("[\\[\\]]", "\\\\$0")))
        .putAll(
            "locations",
            List.of(location),
            place -> Json.object().putObject("physicalLocation", place));
  }

  /** The same for as long as the fault stays, however lines move. */
  private static Json fingerprint(Printout printout, Finding finding, Map<String, Integer> seen) {
    String hash =
        Hashes.of(
            printout.forgePath(finding) + "\n" + finding.rule().id() + "\n" + finding.subject());
    return Json.object().put("mdmFinding/v1", hash + ":" + seen.merge(hash, 1, Integer::sum));
  }

  /**
   * In SARIF a single brace opens a placeholder, as a bracket in a result's message opens a link.
   */
  private static Json text(String words) {
    return Json.object().put("text", words.replace("{", "{{").replace("}", "}}"));
  }

  private static String uri(String path) {
    return (path.startsWith("/") ? "file://" : "")
        + URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
