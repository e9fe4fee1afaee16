package mdm.check.rules.frontmatter;

import java.util.HashMap;
import java.util.Map;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue.Field;
import mdm.host.other.Miss;
import org.jspecify.annotations.Nullable;

/** A key is set twice. */
public final class FrontmatterDuplicateKey extends FileRule {

  public FrontmatterDuplicateKey() {
    super("frontmatter-duplicate-key", Severity.ERROR, "A key is set twice");
  }

  @Override
  public void check(Text file, Findings findings) {
    Map<String, Field> seen = new HashMap<>();
    for (Field field : file.fields().fields()) {
      Field earlier = seen.put(field.name(), field);
      if (earlier != null) {
        boolean repeats =
            earlier.value().span().of(file.text()).equals(field.value().span().of(file.text()));
        findings
            .at(field.key().span())
            .as(repeats ? file.adviceUnlessStrict() : Severity.ERROR)
            .skippedFor(Miss.Kind.SYNTAX)
            .about(field.name())
            .fix(removal(file.text(), earlier, field))
            .help("keep one of them")
            .report(
                "'"
                    + field.name()
                    + "' is set twice"
                    + file.claudeCode(repeats ? "forgives that" : "drops the first value"));
      }
    }
  }

  /** Only a line that repeats the earlier one word for word can go. */
  private static @Nullable Fix removal(String text, Field earlier, Field again) {
    Span line = Lines.around(text, again.key().span().start());
    return whole(again).end() <= line.end() && line.of(text).strip().equals(whole(earlier).of(text))
        ? Fix.certain(new Edit(new Span(line.start(), Lines.next(text, line.start())), ""))
        : null;
  }

  private static Span whole(Field field) {
    return new Span(
        field.key().span().start(), Math.max(field.key().span().end(), field.value().span().end()));
  }
}
