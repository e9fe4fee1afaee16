package mdm.check.rules.frontmatter;

import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.yaml.YamlRepair;
import mdm.io.Words;

/** What follows from frontmatter that cannot be read. */
final class Unread {
  private Unread() {}

  static String consequence(Text file) {
    if (!file.isSkill()) {
      return "its fields are not read";
    }
    return file.isStrict()
        ? "a host that follows the spec skips the skill"
        : "the host loads the skill with no fields set, and takes its first line for the"
            + " description";
  }

  /** Reports a fault of the YAML that one edit mends. */
  static void report(
      Text file, YamlRepair.Repair repair, String outcome, Severity severity, Findings findings) {
    String fault =
        switch (repair.cause()) {
          case COLON -> "the ': ' in '" + repair.key() + "' is not valid YAML without quotes";
          case BRACKETS ->
              "the brackets in '" + repair.key() + "' are not valid YAML without quotes";
          case SPECIAL_START ->
              "YAML gives a meaning to the first character of '" + repair.key() + "'";
          case NO_BREAK_SPACE -> "this is a no-break space, which YAML does not take for a space";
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
          case COLON, BRACKETS, SPECIAL_START ->
              "quote it: " + repair.key() + ": " + Words.shorten(repair.edit().replacement(), 300);
        };
    findings
        .at(repair.at())
        .as(severity)
        .about(repair.key())
        .fix(isCertain(file, repair) ? Fix.certain(repair.edit()) : Fix.guess(repair.edit()))
        .help(remedy)
        .report(fault + "; " + outcome);
  }

  private static boolean isCertain(Text file, YamlRepair.Repair repair) {
    return switch (repair.cause()) {
      case WIDE_COLON -> Keys.isKnown(repair.key()) && !Keys.empowers(repair.key());
      // Only prose wraps, and a line that opens like a key may be one that lost its colon.
      case UNINDENTED_LINE ->
          Keys.isProse(repair.key())
              && repair.edit().span().of(file.text()).lines().skip(1).noneMatch(Keys::mayOpen);
      case COLON, BRACKETS, SPECIAL_START, NO_BREAK_SPACE -> true;
    };
  }
}
