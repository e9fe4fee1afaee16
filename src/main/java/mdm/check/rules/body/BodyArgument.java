package mdm.check.rules.body;

import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.host.Expansion;

/** A dollar and a digit will be replaced by a word of the arguments. */
public final class BodyArgument extends SkillRule {
  /** Requests seldom run to more words than this, and an absent argument replaces nothing. */
  private static final int MOST_ARGUMENTS = 10;

  private static final int REACH = 120;

  public BodyArgument() {
    super("body-argument", Severity.INFO, "A dollar and a digit will be replaced by an argument");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    if (skill.expansions().get().isEmpty()) {
      return;
    }
    String text = skill.main().text();
    Mapping fields = skill.main().document().fields();
    boolean takesArguments =
        fields.field("arguments").isPresent()
            || fields.field("argument-hint").isPresent()
            || text.contains("$ARGUMENTS");
    for (Expansion argument : skill.expansions(Expansion.Kind.ARGUMENT)) {
      if (argument.text().length() < 3
          && Integer.parseInt(argument.text()) < MOST_ARGUMENTS
          && (!takesArguments || isNoArgument(text, argument.span()))) {
        String written = argument.span().of(text);
        findings
            .at(argument.span())
            .as(takesArguments ? Severity.WARNING : Severity.INFO)
            .about(written)
            .fix(Fix.guess(Edit.insert(argument.span().start(), "\\")))
            .help(
                "write \\"
                    + written
                    + (takesArguments
                        ? ""
                        : "; or, if it is meant as an argument, add 'argument-hint'"))
            .report(
                "when the skill is given arguments, the host puts word "
                    + (Integer.parseInt(argument.text()) + 1)
                    + " of them in place of "
                    + written);
      }
    }
  }

  /** A sum of money, or a field in a program for awk. */
  private static boolean isNoArgument(String text, Span span) {
    Span line = Lines.around(text, span.start(), REACH);
    return text.substring(span.end(), Math.max(span.end(), line.end())).matches("[.,]\\d.*")
        || text.substring(line.start(), span.start()).matches(".*\\bawk\\b[^']*'[^']*");
  }

  @Override
  public String causeOf(Finding finding) {
    return finding.file().toString();
  }
}
