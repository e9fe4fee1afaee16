package mdm.output;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import mdm.check.Checker;
import mdm.check.Tally;
import mdm.check.rule.Finding;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.Workspace;
import mdm.reference.judge.Stale;

/** A check's result for scripts. Keys are only ever added. */
public final class JsonFormat {
  private JsonFormat() {}

  /** {@code more} adds a command's own keys to each finding. */
  public static Json of(Checker.Result result, BiFunction<Finding, Json, Json> more) {
    Workspace workspace = result.selection().workspace();
    Map<String, Integer> causes = new HashMap<>();
    result.findings().forEach(finding -> causes.putIfAbsent(finding.cause(), causes.size() + 1));
    return withSummary(Json.versioned(), result)
        .putAll(
            "findings",
            result.findings(),
            finding ->
                more.apply(
                    finding,
                    finding(workspace, finding)
                        .put("cause", causes.getOrDefault(finding.cause(), 0))))
        .putAll(
            "skipped",
            result.skipped(),
            item ->
                Json.object()
                    .put("path", workspace.display(item.path()))
                    .put("reason", item.reason()));
  }

  public static Json withSummary(Json json, Checker.Result result) {
    Tally tally = result.tally();
    return json.put("status", tally.status())
        .putObject(
            "summary",
            Json.object()
                .put("skills", result.selection().skillCount())
                .put("error", tally.errors())
                .put("warning", tally.warnings())
                .put("info", tally.advice()));
  }

  private static Json finding(Workspace workspace, Finding finding) {
    Json json =
        Json.object()
            .put("rule", finding.rule().id())
            .put("severity", finding.severity().id())
            .put("skill", finding.skill())
            .put("file", workspace.display(finding.file()))
            .put("line", finding.line())
            .put("column", finding.column())
            .put("message", finding.message())
            .put("help", finding.help())
            .put("fixable", finding.fixable());
    Stale stale = finding.reference();
    return stale == null
        ? json
        : json.put("target", stale.target())
            .put("reason", Words.id(stale.reason()))
            .put("suggestion", stale.suggestion())
            .put("commit", stale.commit() == null ? null : stale.commit().id());
  }
}
