package mdm.check.rules.frontmatter;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.yaml.YamlValue.Field;

/** A key is not one that the host knows. */
public final class FrontmatterUnknownKey extends FileRule {

  public FrontmatterUnknownKey() {
    super("frontmatter-unknown-key", Severity.INFO, "A key is not one that the host knows");
  }

  @Override
  public void check(Text file, Findings findings) {
    for (Field field : Keys.unknown(file)) {
      String key = field.name();
      if (Keys.meant(key).isEmpty() && !key.equals("<<")) {
        findings
            .at(field.key().span())
            .as(file.isStrict() ? Severity.ERROR : Severity.INFO)
            .about(key)
            .help("remove it, or keep it under 'metadata'")
            .report(
                file.isStrict()
                    ? "'"
                        + key
                        + "' is not one of the spec's six keys, so validators and uploads reject it"
                    : "the host ignores the key '" + key + "'");
      }
    }
  }
}
