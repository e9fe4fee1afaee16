package mdm.check.rules.name;

import java.util.Optional;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Scalar;

/** The spec requires a name. */
public final class NameMissing extends SkillRule {

  public NameMissing() {
    super("name-missing", Severity.ERROR, "The spec requires a name");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    Text main = skill.main();
    if (!main.isStrict() || !main.hasFields() || DeclaredName.field(skill).isPresent()) {
      return;
    }
    Optional<Field> field = main.fields().field("name");
    // A list in its place has a finding of its own.
    if (field.isPresent() && !(field.get().value() instanceof Scalar)) {
      return;
    }
    boolean addable =
        field.isEmpty()
            && !main.fields().flow()
            && DeclaredName.formatFault(skill.name(), main.profile()).isEmpty();
    Edit line =
        Edit.insert(
            Lines.next(main.text(), 0),
            "name: " + Yaml.scalar(skill.name()) + Lines.ending(main.text()));
    findings
        .at(main.document().frontmatter().opening())
        .fix(addable ? Fix.certain(line) : null)
        .help("add 'name: " + skill.name() + "'")
        .report("the spec requires 'name'");
  }
}
