package mdm.check.rules.frontmatter;

import java.util.Optional;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import org.jspecify.annotations.Nullable;

/** A key is a misspelling of a known one. */
public final class FrontmatterMisspelledKey extends FileRule {

  public FrontmatterMisspelledKey() {
    super("frontmatter-misspelled-key", Severity.WARNING, "A key is a misspelling of a known one");
  }

  @Override
  public void check(Text file, Findings findings) {
    for (Field field : Keys.unknown(file)) {
      Keys.meant(field.name())
          .ifPresent(
              meant ->
                  findings
                      .at(field.key().span())
                      .as(
                          isMissed(file.fields(), field, meant)
                              ? Severity.ERROR
                              : file.errorIfStrict())
                      .about(field.name())
                      .fix(correction(file.fields(), field, meant))
                      .help("write '" + meant + "'")
                      .report(
                          "unknown key '"
                              + field.name()
                              + "' is ignored; did you mean '"
                              + meant
                              + "'?"));
    }
  }

  /** Without these, the model chooses by the wrong text, or starts what only people should. */
  private static boolean isMissed(Mapping fields, Field field, String meant) {
    return fields.field(meant).isEmpty()
        && (meant.equals("description")
            || (meant.equals("disable-model-invocation")
                && field.value() instanceof Scalar value
                && value.flag().orElse(false)));
  }

  private static @Nullable Fix correction(Mapping fields, Field field, String meant) {
    if (fields.fields().stream()
            .filter(
                other ->
                    other.name().equals(meant)
                        || Keys.meant(other.name()).equals(Optional.of(meant)))
            .count()
        > 1) {
      return null;
    }

    Edit edit = new Edit(field.key().span(), meant);
    return !Keys.empowers(meant)
            && (field.name().length() > 6 || field.name().equalsIgnoreCase(meant))
        ? Fix.certain(edit)
        : Fix.guess(edit);
  }
}
