package mdm.check.rules.frontmatter;

import java.util.EnumSet;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.document.yaml.YamlRepair;
import mdm.host.Reading;
import mdm.host.other.Miss;
import mdm.io.Words;

/** What follows from frontmatter that cannot be read. */
final class Unread {
  private Unread() {}

  /** What the host does with a header that YAML or the spec would not take. */
  static String consequence(Text file) {
    if (isForgiven(file)) {
      return "Claude Code "
          + (file.reading().outcome() == Reading.Outcome.REPAIRED ? "repairs" : "forgives")
          + " that";
    }
    if (!file.isSkill()) {
      return "its fields are not read";
    }
    if (file.isStrict()) {
      return "a host that follows the spec skips the skill";
    }
    boolean crlf =
        file.reading().outcome() == Reading.Outcome.UNREAD
            && file.text().contains("\r\n")
            && file.host()
                .read(
                    new Document(
                        file.document().path(), TextFile.of(file.text().replace("\r\n", "\n"))))
                .hasFields();
    return (crlf ? "the host repairs that only with LF line endings, so here it" : "the host")
        + " loads the skill with no fields set: "
        + harm(file);
  }

  static String harm(Text file) {
    return file.reading().whatTheModelSees()
        + (file.losesManualOnly() ? ", and can start this manual-only skill" : "");
  }

  /**
   * Whether the host reads the fields all the same. What it then loses is frontmatter-misread's.
   */
  static boolean isForgiven(Text file) {
    return !file.isStrict() && isReadAnyway(file);
  }

  /**
   * A file in another encoding has a finding for that, and is judged as it will be once converted.
   */
  static boolean isReadAnyway(Text file) {
    Reading reading =
        file.document().file().encoding().isWide()
            ? file.host().read(new Document(file.document().path(), TextFile.of(file.text())))
            : file.reading();
    return reading.hasFields() && !reading.fields().fields().isEmpty();
  }

  /** Starts the finding on a fault of syntax. */
  static Findings.Draft at(Span span, Text file, Findings findings) {
    return findings
        .at(span)
        .as(isForgiven(file) ? Severity.INFO : Severity.ERROR)
        .skippedFor(isReadAnyway(file) ? Miss.Kind.SYNTAX : null);
  }

  /** Whether the repair is a matter of quotes, which the host can do without. */
  static boolean isOnlyUnquoted(Text file, YamlRepair.Repair repair) {
    return isReadAnyway(file)
        && EnumSet.of(
                YamlRepair.Cause.COLON,
                YamlRepair.Cause.BRACKETS,
                YamlRepair.Cause.SPECIAL_START,
                YamlRepair.Cause.SMART_QUOTE)
            .contains(repair.cause());
  }

  /** Reports a fault of the YAML that one edit mends. */
  static void report(Text file, YamlRepair.Repair repair, Findings findings) {
    String fault =
        switch (repair.cause()) {
          case COLON -> "the ': ' in '" + repair.key() + "' is not valid YAML without quotes";
          case BRACKETS ->
              "the brackets in '" + repair.key() + "' are not valid YAML without quotes";
          case SPECIAL_START ->
              "YAML gives a meaning to the first character of '" + repair.key() + "'";
          case NO_BREAK_SPACE -> "this is a no-break space, which YAML does not take for a space";
          case SMART_QUOTE -> "this is a curly quote, which YAML does not take for a quote";
          case WIDE_COLON ->
              "the colon after '"
                  + repair.key()
                  + "' is a full-width one, which YAML does not take for a colon";
          case UNINDENTED_LINE -> "this line continues '" + repair.key() + "' but is not indented";
        };
    String remedy =
        switch (repair.cause()) {
          case UNINDENTED_LINE -> "indent it by two spaces";
          case WIDE_COLON -> "type a plain colon and a space in its place";
          case NO_BREAK_SPACE -> "type a plain space in its place";
          case COLON, BRACKETS, SPECIAL_START, SMART_QUOTE ->
              "quote it: " + repair.key() + ": " + Words.shorten(repair.edit().replacement(), 300);
        };
    at(repair.at(), file, findings)
        .about(repair.key())
        .fix(isCertain(file, repair) ? Fix.certain(repair.edit()) : Fix.guess(repair.edit()))
        .help(remedy)
        .report(fault + "; " + consequence(file));
  }

  private static boolean isCertain(Text file, YamlRepair.Repair repair) {
    return switch (repair.cause()) {
      case WIDE_COLON -> Keys.isKnown(repair.key()) && !Keys.empowers(repair.key());
      // Only prose wraps, and a line that opens like a key may be one that lost its colon.
      case UNINDENTED_LINE ->
          Keys.isProse(repair.key())
              && repair.edit().span().of(file.text()).lines().skip(1).noneMatch(Keys::mayOpen);
      case COLON, BRACKETS, SPECIAL_START, SMART_QUOTE, NO_BREAK_SPACE -> true;
    };
  }
}
