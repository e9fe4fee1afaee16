package mdm.check;

import java.util.List;
import mdm.document.Document;
import mdm.document.Edit;
import mdm.document.Frontmatter;
import mdm.document.Lines;
import mdm.document.Span;
import mdm.document.Yaml;
import mdm.document.YamlRepair;
import mdm.io.Words;

/** The rules on whether frontmatter is there, and whether it parses. */
final class FrontmatterChecks {
  private static final String FALLBACK =
      "the host loads the skill with no fields set, and takes its first line for the description";

  private FrontmatterChecks() {}

  /** Returns whether the fields are sound enough to be checked themselves. */
  static boolean check(Document document, boolean required, Profile profile, Findings findings) {
    Frontmatter frontmatter = document.frontmatter();
    String text = document.text();
    String consequence =
        !required
            ? "its fields are not read"
            : profile.isStrict() ? "a host that follows the spec skips the skill" : FALLBACK;
    switch (frontmatter.state()) {
      case ABSENT -> {
        if (required) {
          findings
              .report(
                  Rule.FRONTMATTER_MISSING, Lines.around(text, 0), "no frontmatter; " + consequence)
              .help(
                  "start the file with three lines: ---, description: <what it does and when to use"
                      + " it>, ---");
        }
      }
      case UNCLOSED -> {
        if (required || !frontmatter.fields().fields().isEmpty()) {
          findings
              .report(
                  Rule.FRONTMATTER_UNCLOSED,
                  frontmatter.opening(),
                  "no closing --- follows; " + consequence)
              .help("put a line with only --- after the last field");
        }
      }
      case MISPLACED -> {
        int marker = text.indexOf("---", frontmatter.opening().start());
        Findings.Draft draft =
            findings.report(
                Rule.FRONTMATTER_MISPLACED,
                frontmatter.opening(),
                "frontmatter must start at the very top; here " + consequence);
        if (text.substring(0, marker).isBlank()) {
          draft.fix(true, new Edit(new Span(0, marker), ""));
        }
        draft.help("move what stands before it to below the closing ---");
      }
      case PRESENT -> {
        checkMarkers(text, frontmatter, findings);
        Yaml.Invalid failure = frontmatter.failure();
        if (failure != null) {
          checkYaml(document, failure, profile, consequence, findings);
        }
        return failure == null || !frontmatter.repairs().isEmpty();
      }
    }
    return false;
  }

  private static void checkMarkers(String text, Frontmatter frontmatter, Findings findings) {
    for (Span marker : List.of(frontmatter.opening(), frontmatter.closing())) {
      if (marker.length() > 3) {
        Span blanks = new Span(marker.start() + 3, marker.end());
        findings
            .report(
                Rule.FRONTMATTER_MARKER,
                blanks,
                "a space follows the --- marker, and some installers skip the skill for that")
            .fix(true, new Edit(blanks, ""))
            .help("remove the space");
      }
    }
    if (Lines.ending(text).equals("\r")) {
      findings
          .report(
              Rule.FRONTMATTER_MARKER,
              frontmatter.opening(),
              "lines end in a lone CR, so hosts do not see this marker")
          .fix(true, new Edit(new Span(0, text.length()), text.replaceAll("\r(?!\n)", "\n")))
          .help("save the file with LF line endings");
    }
  }

  private static void checkYaml(
      Document document,
      Yaml.Invalid failure,
      Profile profile,
      String consequence,
      Findings findings) {
    Frontmatter frontmatter = document.frontmatter();
    if (frontmatter.repairs().isEmpty()) {
      int at = Math.min(failure.offset(), frontmatter.closing().start() - 1);
      findings
          .report(
              Rule.FRONTMATTER_INVALID,
              new Span(at, Lines.endOf(document.text(), at)),
              "not valid YAML (" + failure.problem() + "); " + consequence)
          .help(
              "write each field as 'key: value', indent with spaces, and put values that hold"
                  + " punctuation in quotes");
    }
    boolean crlf = Lines.ending(document.text()).equals("\r\n");
    for (YamlRepair.Repair repair : frontmatter.repairs()) {
      String fault =
          switch (repair.cause()) {
            case COLON -> "the ': ' in '" + repair.key() + "' is not valid YAML without quotes";
            case BRACKETS ->
                "the brackets in '" + repair.key() + "' are not valid YAML without quotes";
            case SPECIAL_START ->
                "YAML gives a meaning to the first character of '" + repair.key() + "'";
            case NO_BREAK_SPACE -> "this is a no-break space, which YAML does not take for a space";
            case UNINDENTED_LINE ->
                "this line continues '" + repair.key() + "' but is not indented";
          };
      String outcome =
          !repair.tolerated() || profile.isStrict()
              ? consequence
              : crlf
                  ? "Claude Code forgives that, but is reported not to in a file with CRLF line"
                      + " endings, as this one has"
                  : "Claude Code forgives that, but other hosts skip the skill";
      findings
          .report(
              repair.tolerated() ? Rule.FRONTMATTER_UNQUOTED : Rule.FRONTMATTER_INVALID,
              repair.at(),
              fault + "; " + outcome)
          .as(repair.tolerated() && !profile.isStrict() ? Severity.WARNING : Severity.ERROR)
          .about(repair.key())
          .fix(true, repair.edit())
          .help(
              repair.cause() == YamlRepair.Cause.UNINDENTED_LINE
                  ? "indent it by two spaces"
                  : repair.cause() == YamlRepair.Cause.NO_BREAK_SPACE
                      ? "type a plain space in its place"
                      : "quote it: "
                          + repair.key()
                          + ": "
                          + Words.shorten(repair.edit().replacement(), 300));
    }
  }
}
