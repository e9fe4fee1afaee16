package mdm.check.rules.style;

import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.FileKinds;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;

/** A path works on one machine only. */
public final class StyleMachinePath extends FileRule {
  private static final Pattern MACHINE_PATH =
      Pattern.compile(
          "(?<![\\w/.~}-])(?:/Users|/home|[A-Z]:\\\\Users)[/\\\\](?!(?i:\\w*(?:user|your|example)\\w*|alice|bob|john|jane|jdoe|dev|foo|test|admin|agent|claude|sandbox|site|you|me|name|runner|node|app|appuser|ubuntu|linuxbrew|vscode|Shared|Public)\\b)[A-Za-z][\\w.-]+[/\\\\][\\w./\\\\-]*|(?<![\\w\\\\])(?:scripts|references|assets)\\\\[\\w\\\\-]+\\.[a-z]{1,4}\\b");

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
          // In reference material, a bare home folder is some container's.
          .filter(path -> file.instructs() || !path.group().matches("/home/[^/]+/"))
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

  /** A backslash is right in PowerShell, and a console block shows what was printed too. */
  private static boolean holdsOnlyCommands(String info) {
    return FileKinds.isUnixShell(info) && !info.matches("(?i)(console|terminal)\\b.*");
  }

  private static boolean isSampleOutput(String text, Markdown markdown, int offset) {
    return Span.find(markdown.code(), Markdown.Code::span, offset)
            .filter(code -> !holdsOnlyCommands(code.info()))
            .isPresent()
        || Lines.around(text, offset, 400)
            .of(text)
            .matches("(?i).*(e\\.g\\.|example|❌|✗|avoid|instead of|\\bbad\\b).*");
  }
}
