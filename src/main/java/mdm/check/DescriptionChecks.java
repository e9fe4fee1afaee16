package mdm.check;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.Span;
import mdm.document.YamlValue;
import mdm.io.Words;

/** The {@code description-*} rules. Lengths are in code points. */
final class DescriptionChecks {
  private static final int SPEC_LIMIT = 1024;
  private static final Pattern TAG = Pattern.compile("</?[A-Za-z][^<>]{0,200}>");

  private DescriptionChecks() {}

  /** The description's value, else its key, else the top of the file. */
  static Span place(Document document) {
    return document
        .fields()
        .field("description")
        .map(
            field ->
                field.value() instanceof YamlValue.Scalar value && !value.isNull()
                    ? value.span()
                    : field.key().span())
        .orElse(document.frontmatter().opening());
  }

  static void check(Document document, Profile profile, int entryChars, Findings findings) {
    YamlValue.Mapping fields = document.fields();
    String description = fields.text("description").strip();
    if (description.isEmpty()) {
      // A misspelled key or a list in its place has a finding of its own.
      boolean explained =
          fields.fields().stream()
              .anyMatch(
                  field ->
                      field.name().equals("description")
                          ? !(field.value() instanceof YamlValue.Scalar)
                          : FieldChecks.meant(field.name()).equals(Optional.of("description")));
      if (!explained) {
        boolean listed =
            !fields.flag("disable-model-invocation", false) && fields.text("when_to_use").isBlank();
        findings
            .report(
                Rule.DESCRIPTION_MISSING,
                place(document),
                (fields.field("description").isPresent()
                        ? "the description is empty"
                        : "no description")
                    + (profile.isStrict()
                        ? "; the spec requires one"
                        : "; the host shows the first line of the body in its place"))
            .as(listed || profile.isStrict() ? Severity.ERROR : Severity.WARNING)
            .help("say what the skill does and when to use it");
      }
      return;
    }
    int length = Words.length(description);
    String when = fields.text("when_to_use").strip();
    int listed = length + (when.isEmpty() ? 0 : " - ".length() + Words.length(when));
    if (!profile.isStrict() && listed > entryChars) {
      findings
          .report(
              Rule.DESCRIPTION_TOO_LONG,
              place(document),
              "the description"
                  + (when.isEmpty() ? " has " : " and when_to_use have ")
                  + Words.number(listed)
                  + " characters, and the host cuts all after "
                  + Words.number(entryChars))
          .help("put the triggers first, and move the detail into the body");
    } else if (length > SPEC_LIMIT) {
      findings
          .report(
              Rule.DESCRIPTION_TOO_LONG,
              place(document),
              "the description has "
                  + Words.number(length)
                  + " characters, over the spec's limit of "
                  + Words.number(SPEC_LIMIT)
                  + (profile.isStrict() ? "" : "; Claude Code takes it, but other hosts do not"))
          .as(profile.isStrict() ? Severity.ERROR : Severity.WARNING)
          .help("move the detail into the body");
    }
    Matcher tag = TAG.matcher(description);
    if (profile == Profile.UPLOAD && tag.find()) {
      findings
          .report(
              Rule.DESCRIPTION_MARKUP,
              place(document),
              "the description holds the tag " + tag.group() + ", so the upload is refused")
          .help("write it without angle brackets");
    }
  }
}
