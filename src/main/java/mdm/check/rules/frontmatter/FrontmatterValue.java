package mdm.check.rules.frontmatter;

import java.util.List;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.yaml.SmartQuotes;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.io.Words;

/** A value is not one that its key allows. */
public final class FrontmatterValue extends FileRule {
  private static final int LONGEST_COMPATIBILITY = 500;

  public FrontmatterValue() {
    super("frontmatter-value", Severity.ERROR, "A value is not one that its key allows");
  }

  @Override
  public void check(Text file, Findings findings) {
    for (Field field : file.fields().fields()) {
      if (!(field.value() instanceof Scalar value)
          || value.isNull()
          || SmartQuotes.inside(value.text()).isPresent()) {
        continue;
      }
      String key = field.name();
      List<String> allowed = Keys.of(field).map(Keys.Key::values).orElse(List.of());
      if (!allowed.isEmpty()
          && !allowed.contains(Words.lower(value.text().strip()))
          && !(key.equals("effort") && value.text().matches("\\d+"))) {
        findings
            .at(value.span())
            .about(key)
            .help(Words.suggest(value.text(), allowed, "use one of " + String.join(", ", allowed)))
            .report("'" + key + "' cannot be '" + value.text() + "'");
      } else if (key.equals("compatibility")
          && Words.length(value.text()) > LONGEST_COMPATIBILITY) {
        findings
            .at(value.span())
            .as(file.errorIfStrict())
            .about(key)
            .help("move the detail into the body")
            .report(
                "'compatibility' has "
                    + Words.length(value.text())
                    + " characters, over the limit of "
                    + LONGEST_COMPATIBILITY);
      }
    }
  }
}
