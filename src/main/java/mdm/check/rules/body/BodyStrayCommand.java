package mdm.check.rules.body;

import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.markdown.Markdown;
import mdm.document.text.Span;
import mdm.host.Expansion;
import mdm.io.Words;

/** An exclamation mark in a code span opens an injected command. */
public final class BodyStrayCommand extends SkillRule {
  public BodyStrayCommand() {
    super("body-stray-command", Severity.WARNING, "Text in a code span is run as a command");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    Markdown markdown = skill.main().document().markdown();
    for (Expansion command :
        skill.expansions(Expansion.Kind.COMMAND, Expansion.Kind.FORMER_COMMAND)) {
      int start = command.span().start();
      if (Span.find(markdown.codeSpans(), Markdown.CodeSpan::span, start).isPresent()) {
        String words = Words.shorten(Words.oneLine(command.text()), 60);
        findings
            .at(new Span(start, start + 2))
            .about(words)
            .help("leave no space before the !, or put one after it")
            .report(
                (command.kind() == Expansion.Kind.COMMAND
                        ? "the host runs '"
                        : "older versions of Claude Code, such as 2.1.126, run '")
                    + words
                    + "' as a command, since a space, ! and a backtick open one; if it fails, the"
                    + " skill does not load");
      }
    }
  }
}
