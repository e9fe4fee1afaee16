package mdm.check.rules.body;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Edit;
import mdm.host.Expansion;

/** A path starts with a variable that the host does not set. */
public final class BodyUnsetVariable extends SkillRule {
  private static final Pattern PATH = Pattern.compile("\"?/([\\w./-]*\\w)");

  public BodyUnsetVariable() {
    super(
        "body-unset-variable",
        Severity.WARNING,
        "A path starts with a variable that the host never sets");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    String text = skill.main().text();
    String right = skill.main().host().skillFolderVariable();
    for (Expansion variable : skill.expansions(Expansion.Kind.UNSET_VARIABLE)) {
      Matcher path = PATH.matcher(text).region(variable.span().end(), text.length());
      // A skill may set it, or teach how plugins are written; then it names no file of its own.
      if (path.lookingAt()
          && !text.contains(variable.text() + "=")
          && skill
              .catalogue()
              .workspace()
              .tree()
              .exists(skill.entry().folder().resolve(path.group(1)).normalize())) {
        String written = variable.span().of(text);
        findings
            .at(variable.span())
            .about(variable.text())
            .fix(Fix.certain(new Edit(variable.span(), right)))
            .help("write " + right)
            .report("the host does not replace " + written + " here, and in a shell it is empty");
      }
    }
  }
}
