package mdm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import mdm.check.Explanation;
import mdm.check.Finding;
import mdm.check.Selection;
import mdm.check.Severity;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Words;

/** Findings in each output format. */
final class FindingFormats {
  private FindingFormats() {}

  /** Any format but JSON. {@code level} names a severity. */
  static void print(Session session, List<Finding> findings, Function<Severity, String> level) {
    Console console = session.console();
    switch (session.arguments().format()) {
      case "concise" ->
          findings.forEach(
              finding ->
                  console.line(
                      place(session, finding)
                          + ": "
                          + Ink.of(finding.severity())
                              .on(level.apply(finding.severity()) + "[" + finding.rule().id() + "]")
                          + " "
                          + Words.oneLine(finding.message())
                          + (finding.reference() != null && finding.reference().suggestion() != null
                              ? "; " + finding.help()
                              : "")));
      case "github" -> findings.forEach(finding -> console.line(annotation(session, finding)));
      case "sarif" -> console.json(sarif(session, findings));
      case "markdown" -> markdown(session, findings, level);
      default ->
          findings.forEach(
              finding -> diagnostic(session, finding, level.apply(finding.severity())));
    }
  }

  private static String place(Session session, Finding finding) {
    return session.display(finding.file()) + ":" + finding.line() + ":" + finding.column();
  }

  private static void diagnostic(Session session, Finding finding, String level) {
    Console console = session.console();
    Ink ink = Ink.of(finding.severity());
    String number = String.valueOf(finding.line());
    String gutter = " ".repeat(number.length() + 1);
    console.wrapped(
        "",
        ink.on(level + "[" + finding.rule().id() + "]")
            + ": "
            + Ink.BOLD.on(Words.oneLine(finding.message())));
    console.line(gutter.substring(1) + Ink.BLUE.on("-->") + " " + place(session, finding));
    Finding.Excerpt excerpt = finding.excerpt();
    if (!excerpt.text().isBlank()) {
      int room = Math.min(console.width(), 160) - gutter.length() - 2;
      String before = excerpt.text().substring(0, excerpt.from()).replace("\t", "    ");
      String rest = excerpt.text().substring(excerpt.from()).replace("\t", "    ");
      int marked =
          Math.max(
              1,
              Columns.width(
                  excerpt
                      .text()
                      .substring(excerpt.from(), Math.max(excerpt.from(), excerpt.to()))));
      if (Columns.width(before) + marked > room && Words.length(before) > room / 4) {
        before = "…" + before.substring(before.offsetByCodePoints(before.length(), -room / 4));
      }
      console.line(gutter + Ink.BLUE.on("|"));
      console.line(Ink.BLUE.on(number + " |") + " " + Columns.fit(before + rest, room));
      console.line(
          gutter
              + Ink.BLUE.on("|")
              + " "
              + " ".repeat(Columns.width(before))
              + ink.on("^".repeat(Math.max(1, Math.min(marked, room - Columns.width(before))))));
    }
    console.wrapped(
        gutter + Ink.BLUE.on("=") + " " + Ink.CYAN.on("help") + ": ",
        finding.help() + (finding.fixable() ? " " + Ink.DIM.on("[--fix]") : ""));
    console.blank();
  }

  static Json json(Session session, Selection selection, List<Finding> findings) {
    Tally tally = Tally.of(findings);
    return Json.versioned()
        .put("status", tally.status())
        .putObject("summary", tally.json(selection.skillCount()))
        .putAll(
            "findings",
            findings,
            finding -> {
              Json json =
                  Json.object()
                      .put("rule", finding.rule().id())
                      .put("severity", finding.severity().id())
                      .put("skill", finding.skill())
                      .put("file", session.display(finding.file()))
                      .put("line", finding.line())
                      .put("column", finding.column())
                      .put("message", finding.message())
                      .put("help", finding.help())
                      .put("fixable", finding.fixable());
              Finding.Reference reference = finding.reference();
              if (reference != null) {
                json.put("target", reference.target())
                    .put("suggestion", reference.suggestion())
                    .put("commit", reference.commit() == null ? null : reference.commit().id());
              }
              return session.arguments().action() == Action.REVIEW
                  ? json.put("priority", finding.severity().priority())
                      .put("quote", finding.excerpt().quote())
                  : json;
            });
  }

  /** A forge knows a file by its real path in the repository, not by a link to it. */
  private static String forgePath(Session session, Finding finding) {
    FileTree tree = session.workspace().tree();
    Path real = tree.real(finding.file());
    return tree.repositoryOf(session.workspace().environment().cwd())
        .filter(real::startsWith)
        .map(root -> PathText.relative(root, real))
        .orElse(session.display(real));
  }

  private static String annotation(Session session, Finding finding) {
    UnaryOperator<String> data =
        text -> text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    return "::"
        + (finding.severity() == Severity.INFO ? "notice" : finding.severity().id())
        + " file="
        + data.apply(forgePath(session, finding)).replace(":", "%3A").replace(",", "%2C")
        + ",line="
        + finding.line()
        + ",col="
        + finding.column()
        + ",endColumn="
        + finding.excerpt().endColumn()
        + ",title="
        + finding.rule().id()
        + "::"
        + data.apply(finding.message() + "\nhelp: " + finding.help());
  }

  private static Json sarif(Session session, List<Finding> findings) {
    Function<String, Json> text = words -> Json.object().put("text", words);
    Json driver =
        Json.object()
            .put("name", "mdm")
            .put("version", Mdm.version())
            .putAll(
                "rules",
                findings.stream().map(Finding::rule).distinct().sorted().toList(),
                rule ->
                    Json.object()
                        .put("id", rule.id())
                        .putObject("shortDescription", text.apply(rule.summary()))
                        .putObject("fullDescription", text.apply(Explanation.of(rule).why())));
    Json run =
        Json.object()
            .putObject("tool", Json.object().putObject("driver", driver))
            .put("columnKind", "unicodeCodePoints")
            .putAll(
                "results",
                findings,
                finding ->
                    Json.object()
                        .put("ruleId", finding.rule().id())
                        .put(
                            "level",
                            finding.severity() == Severity.INFO ? "note" : finding.severity().id())
                        .putObject("message", text.apply(finding.message() + "; " + finding.help()))
                        .putAll(
                            "locations",
                            List.of(finding),
                            same ->
                                Json.object()
                                    .putObject(
                                        "physicalLocation",
                                        Json.object()
                                            .putObject(
                                                "artifactLocation",
                                                Json.object()
                                                    .put("uri", uri(forgePath(session, finding))))
                                            .putObject(
                                                "region",
                                                Json.object()
                                                    .put("startLine", finding.line())
                                                    .put("startColumn", finding.column())
                                                    .put(
                                                        "endColumn",
                                                        finding.excerpt().endColumn())))));
    return Json.object()
        .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
        .put("version", "2.1.0")
        .putAll("runs", List.of(run), same -> same);
  }

  private static String uri(String path) {
    return (path.startsWith("/") ? "file://" : "")
        + URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  private static void markdown(
      Session session, List<Finding> findings, Function<Severity, String> level) {
    Console console = session.console();
    for (Severity severity : Severity.values()) {
      List<Finding> group =
          findings.stream().filter(finding -> finding.severity() == severity).toList();
      if (!group.isEmpty()) {
        console.line("## " + level.apply(severity) + " (" + group.size() + ")");
        Tables.markdown(
            console,
            List.of("Place", "Rule", "Quote", "Why", "Instead"),
            group.stream()
                .map(
                    finding ->
                        List.of(
                            place(session, finding),
                            finding.rule().id(),
                            Words.shorten(finding.excerpt().quote(), 120),
                            finding.message(),
                            finding.help()))
                .toList());
      }
    }
  }
}
