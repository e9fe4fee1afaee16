package mdm.check.rules.description;

import java.util.Optional;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.check.rules.frontmatter.Keys;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;

/** The description is missing or empty. */
public final class DescriptionMissing extends FileRule {

  public DescriptionMissing() {
    super("description-missing", Severity.ERROR, "The description is missing or empty");
  }

  @Override
  public void check(Text file, Findings findings) {
    Mapping fields = file.fields();
    if (!file.isSkill()
        || file.document().frontmatter().repairs().stream()
            .anyMatch(repair -> repair.key().equals("description"))
        || !file.hasFields()
        || !Description.of(file).isEmpty()
        || fields.fields().stream().anyMatch(DescriptionMissing::explains)) {
      return;
    }
    boolean listed =
        !fields.flag("disable-model-invocation", false) && fields.text("when_to_use").isBlank();
    findings
        .at(Description.place(file.document()))
        .as(listed ? Severity.ERROR : file.errorIfStrict())
        .help("say what the skill does and when to use it")
        .report(
            (fields.field("description").isPresent()
                    ? "the description is empty"
                    : "no description")
                + (file.isStrict()
                    ? "; the spec requires one"
                    : "; "
                        + file.reading().whatTheModelSees()
                        + " in its place (in a plugin, not even that)"));
  }

  /** A misspelled key or a list in its place has a finding of its own. */
  private static boolean explains(Field field) {
    return field.name().equals("description")
        ? !(field.value() instanceof Scalar)
        : Keys.meant(field.name()).equals(Optional.of("description"));
  }
}
