package mdm.check.rules.frontmatter;

import java.util.Arrays;
import java.util.List;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.document.yaml.SmartQuotes;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Sequence;

/** A curly quote or a no-break space stands where YAML needs the plain one, and yet it parses. */
public final class FrontmatterLookAlike extends FileRule {
  public FrontmatterLookAlike() {
    super(
        "frontmatter-look-alike",
        Severity.ERROR,
        "A curly quote or a no-break space changes a key or a value");
  }

  @Override
  public void check(Text file, Findings findings) {
    for (Field field : file.fields().fields()) {
      if (Keys.hasOddSpace(field)) {
        space(file, field.key().span(), findings);
      } else if (Keys.isKnown(field.name())
          && !Keys.isProse(field.name())
          && !field.name().equals("license")) {
        (field.value() instanceof Sequence list ? list.items() : List.of(field.value()))
            .forEach(value -> quotes(field.name(), value, findings));
      }
    }
  }

  private static void space(Text file, Span key, Findings findings) {
    String plain = key.of(file.text()).replace('\u00A0', ' ').replace("\u3000", "  ");
    int first =
        key.start() + Arrays.mismatch(plain.toCharArray(), key.of(file.text()).toCharArray());
    findings
        .at(new Span(first, first + 1))
        .about(plain.strip())
        .fix(Fix.guess(new Edit(key, plain)))
        .help("type plain spaces in its place")
        .report(
            "this is a no-break or full-width space, so YAML takes it for part of a key, and the"
                + " host ignores '"
                + plain.strip()
                + "'");
  }

  private static void quotes(String key, YamlValue value, Findings findings) {
    if (value instanceof Scalar scalar && scalar.style() == YamlValue.Style.PLAIN) {
      SmartQuotes.inside(scalar.text())
          .map(Yaml::quoted)
          .ifPresent(
              quoted -> {
                Edit edit = new Edit(scalar.span(), quoted);
                findings
                    .at(scalar.span())
                    .about(key)
                    .fix(Keys.empowers(key) ? Fix.guess(edit) : Fix.certain(edit))
                    .help("write " + quoted)
                    .report(
                        "YAML takes curly quotes for part of the value, so '"
                            + key
                            + "' holds "
                            + scalar.text()
                            + ", quotes and all");
              });
    }
  }
}
