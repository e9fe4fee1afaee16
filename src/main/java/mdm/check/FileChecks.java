package mdm.check;

import java.util.Optional;
import mdm.document.Document;
import mdm.document.Encoding;
import mdm.document.Span;
import mdm.host.Catalogue;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Settings;

/** The {@code file-*} rules: how a file is saved and where it lies. */
final class FileChecks {
  private static final long UPLOAD_BYTES = 30_000_000;

  private FileChecks() {}

  /** Returns whether there is any text to check further. */
  static boolean checkText(
      Document document, boolean loadedByHost, Profile profile, Findings findings) {
    Optional<String> problem = document.problem();
    if (problem.isPresent()) {
      findings
          .report(Rule.FILE_UNREADABLE, Span.START, "cannot read this file: " + problem.get())
          .help(
              "make it a readable Markdown text file, or list it under 'exclude' in "
                  + Settings.FILE);
      return false;
    }
    Encoding encoding = document.file().encoding();
    if (encoding.isWide()) {
      findings
          .report(
              Rule.FILE_ENCODING,
              Span.START,
              "saved as " + encoding.label() + "; hosts read UTF-8 and will see garbage")
          .as(loadedByHost ? Severity.ERROR : Severity.WARNING)
          .fix(new Fix.SaveAsUtf8(true))
          .help("save it as UTF-8");
    } else if (encoding != Encoding.UTF_8) {
      int first = document.file().firstGuess();
      boolean western = !document.file().isMisread();
      Findings.Draft draft =
          findings
              .report(
                  Rule.FILE_ENCODING,
                  new Span(first, first + 1),
                  "not valid UTF-8, so hosts will garble this character"
                      + (western ? "; mdm read the file as Windows-1252" : ""))
              .as(Severity.WARNING);
      if (western) {
        draft.fix(new Fix.SaveAsUtf8(false));
      }
      draft.help(
          encoding == Encoding.MIXED
              ? "type the character again; the rest of the file is UTF-8"
              : "save it as UTF-8");
    } else if (document.file().bom() && loadedByHost) {
      findings
          .report(
              Rule.FILE_BOM,
              Span.START,
              "starts with a byte-order mark (BOM); Claude Code before 2.1.239 and other hosts skip"
                  + " such a skill")
          .as(profile.isStrict() ? Severity.ERROR : Severity.WARNING)
          .fix(new Fix.SaveAsUtf8(true))
          .help("save it as UTF-8 without the mark");
    }
    return true;
  }

  static void checkPlace(Catalogue catalogue, Entry skill, Profile profile, Findings findings) {
    String fileName = PathText.name(skill.file());
    if (!fileName.equals(DocType.SKILL_FILE)) {
      findings
          .report(
              Rule.FILE_NAME_CASE,
              Span.START,
              "the file is named " + fileName + ", so on Linux the host never finds it")
          .fix(new Fix.RenameTo(DocType.SKILL_FILE, true))
          .help("rename it to " + DocType.SKILL_FILE);
    }
    if (profile == Profile.CLAUDE_CODE && catalogue.isTooDeep(skill)) {
      findings
          .report(
              Rule.FILE_TOO_DEEP,
              Span.START,
              "'"
                  + skill.name()
                  + "' is nested too deep; the host looks only one folder below skills/")
          .help("move its folder up, so that the file is skills/" + skill.name() + "/SKILL.md");
    }
    if (profile == Profile.UPLOAD) {
      long bytes =
          skill.file().toFile().length()
              + skill.bundledFiles().stream().mapToLong(file -> file.toFile().length()).sum();
      if (bytes >= UPLOAD_BYTES) {
        findings
            .report(
                Rule.FILE_UPLOAD_SIZE,
                Span.START,
                "its files come to " + Words.size(bytes) + ", and an upload must stay under 30 MB")
            .help("move large assets out of the skill");
      }
    }
  }

  /** For Markdown that lies directly in a folder of skills. */
  static void checkLoose(Document document, Findings findings) {
    String fileName = PathText.name(document.path());
    if (!fileName.equalsIgnoreCase("README.md")
        && !document.fields().text("description").isBlank()) {
      findings
          .report(
              Rule.FILE_NOT_IN_FOLDER,
              Span.START,
              "this has a skill's frontmatter, but the host never loads a flat file")
          .help("move it to " + PathText.withoutMd(fileName) + "/SKILL.md");
    }
  }
}
