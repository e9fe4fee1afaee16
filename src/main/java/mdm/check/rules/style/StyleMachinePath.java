package mdm.check.rules.style;

import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;

/** A path works on one machine only. */
public final class StyleMachinePath extends FileRule {
  private static final Pattern MACHINE_PATH =
      Pattern.compile(
          "(?<![\\w/.~}-])(?:/Users|/home|[A-Z]:\\\\Users)[/\\\\](?!(?:user|username|you|me|name|runner|node|app|appuser|ubuntu|linuxbrew|vscode|Shared|Public)\\b)[A-Za-z][\\w.-]+[/\\\\][\\w./\\\\-]*|(?<![\\w\\\\])(?:scripts|references|assets)\\\\[\\w\\\\-]+\\.[a-z]{1,4}\\b");

  public StyleMachinePath() {
    super("style-machine-path", Severity.WARNING, "A path works on one machine only");
  }

  @Override
  public void check(Text file, Findings findings) {
    String text = file.text();
    if (text.contains("/Users") || text.contains("/home") || text.contains("\\")) {
      MACHINE_PATH
          .matcher(text)
          .results()
          .filter(path -> !isSampleOutput(text, file.document().markdown(), path.start()))
          .forEach(
              path ->
                  findings
                      .at(path)
                      .about(path.group())
                      .help(
                          path.group().matches("(scripts|references|assets).*")
                              ? "write " + path.group().replace('\\', '/')
                              : "start it with ${CLAUDE_PROJECT_DIR}, ${CLAUDE_SKILL_DIR} or ~")
                      .report("this path fails on other people's machines"));
    }
  }

  private static boolean isSampleOutput(String text, Markdown markdown, int offset) {
    return Span.find(markdown.code(), Markdown.Code::span, offset)
            .filter(code -> !code.info().matches("bash|sh|shell|zsh|!"))
            .isPresent()
        || Lines.around(text, offset, 400)
            .of(text)
            .matches("(?i).*(e\\.g\\.|example|❌|✗|avoid|instead of|\\bbad\\b).*");
  }
}
