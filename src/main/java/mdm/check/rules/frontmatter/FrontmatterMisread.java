package mdm.check.rules.frontmatter;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.text.Encoding;
import mdm.document.text.Span;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.host.Reading;
import mdm.io.Words;

/** The host reads the frontmatter, but not as it was meant. */
public final class FrontmatterMisread extends FileRule {
  private static final Pattern PROPERTY = Pattern.compile("[!&]\\S*+(?=\\s)");

  public FrontmatterMisread() {
    super("frontmatter-misread", Severity.ERROR, "The host loses part of the frontmatter");
  }

  @Override
  public void check(Text file, Findings findings) {
    Frontmatter frontmatter = file.document().frontmatter();
    Reading reading = file.reading();
    if (!file.isLoadedByHost()
        || !file.hasFrontmatter(Frontmatter.State.PRESENT)
        || reading.outcome() == Reading.Outcome.ABSENT
        || file.document().file().encoding() != Encoding.UTF_8) {
      return;
    }
    if (reading.end() < frontmatter.closing().start()) {
      cutShort(file, findings);
    } else if (reading.outcome() == Reading.Outcome.UNREAD && frontmatter.failure() == null) {
      findings
          .at(frontmatter.opening())
          .help("indent the further lines of a value that is in quotes or brackets")
          .report(
              "the host's YAML parser is stricter than most, and loads the skill with no fields"
                  + " set: "
                  + Unread.harm(file));
    } else if (reading.outcome() == Reading.Outcome.REPAIRED && file.losesManualOnly()) {
      findings
          .at(
              file.document()
                  .fields()
                  .field("disable-model-invocation")
                  .orElseThrow()
                  .value()
                  .span())
          .help("move the comment to a line of its own")
          .report(
              "in repairing this frontmatter the host takes the comment for part of this value, so"
                  + " the model can start the skill");
    } else if (reading.outcome() == Reading.Outcome.PARSED) {
      Stream.of("description", "when_to_use")
          .flatMap(key -> file.fields().field(key).stream())
          .forEach(field -> firstWord(file, field, findings));
    }
  }

  private static void cutShort(Text file, Findings findings) {
    Reading reading = file.reading();
    List<String> lost =
        file.document().fields().fields().stream()
            .filter(field -> field.value().span().end() > reading.end() || !reading.hasFields())
            .map(Field::name)
            .toList();
    findings
        .at(new Span(reading.end(), reading.end() + 3))
        .as(lost.isEmpty() ? Severity.WARNING : Severity.ERROR)
        .about("---")
        .help("write a dash, or two hyphens, in place of the three")
        .report(
            "the host ends the frontmatter at this ---"
                + (lost.isEmpty()
                    ? ", and takes the rest for the body"
                    : ", and loses all or part of "
                        + Words.some(lost, 4)
                        + ": "
                        + Unread.harm(file)));
  }

  /** YAML takes a first word with ! for a tag, and one with &amp; for an anchor. */
  private static void firstWord(Text file, Field field, Findings findings) {
    Span span = field.value().span();
    String written = span.of(file.text());
    if (!(field.value() instanceof Scalar value)
        || !(written.startsWith("!") || written.startsWith("&"))
        || written.startsWith("!!")) {
      return;
    }
    Matcher word = PROPERTY.matcher(written);
    if (word.lookingAt()
        && value.style() == YamlValue.Style.PLAIN
        && !file.text()
            .substring(0, file.document().body().start())
            .contains("*" + word.group().substring(1))) {
      String quoted = Yaml.quoted(word.group() + " " + value.text());
      findings
          .at(new Span(span.start(), span.start() + word.end()))
          .about(field.name())
          .fix(Fix.certain(new Edit(span, quoted)))
          .help("quote it: " + field.name() + ": " + Words.shorten(quoted, 300))
          .report(
              "YAML takes '"
                  + word.group()
                  + "' for "
                  + (written.startsWith("!") ? "a tag" : "an anchor")
                  + " and drops it; "
                  + file.reading().whatTheModelSees());
    }
  }
}
