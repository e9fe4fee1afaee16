package mdm.check.rules.file;

import java.nio.file.Path;
import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;

/** A skill's file has another name than SKILL.md. */
public final class FileMisnamed extends LibraryRule {
  public FileMisnamed() {
    super("file-misnamed", Severity.ERROR, "A skill's file is not named SKILL.md");
  }

  @Override
  public void check(Library library, Findings findings) {
    FileTree tree = library.catalogue().workspace().tree();
    for (Path folder : library.whole() ? library.shelved() : List.<Path>of()) {
      List<String> names = tree.list(folder);
      if (names.stream().anyMatch(DocType.SKILL_FILE::equalsIgnoreCase)) {
        continue;
      }
      for (String name : names) {
        boolean nearMiss = Words.lower(name).matches("skills?([ .(_-].*)?");
        Document document =
            nearMiss || PathText.isMarkdown(name)
                ? Document.read(tree, folder.resolve(name), Limits.SKILL_BYTES)
                : null;
        if (document != null && isMeantAsTheSkill(document, PathText.name(folder), nearMiss)) {
          findings
              .in(PathText.name(folder), document)
              .at(Span.START)
              .as(nearMiss ? Severity.ERROR : Severity.WARNING)
              .fix(new Fix.RenameTo(DocType.SKILL_FILE, false))
              .help("rename it to " + DocType.SKILL_FILE)
              .report(
                  "this has a skill's frontmatter, but the host loads only a file named "
                      + DocType.SKILL_FILE);
          break;
        }
      }
    }
  }

  /**
   * A folder of shared pages may have descriptions too, and a template has a skill built from it.
   */
  private static boolean isMeantAsTheSkill(Document document, String folder, boolean nearMiss) {
    String name = PathText.name(document.path());
    return !document.fields().text("description").isBlank()
        && !name.matches("(?i).*(tmpl|template|\\.j2|\\.hbs|\\.in$|disabled|\\.off$|\\.bak$).*")
        && (nearMiss
            || document.fields().text("name").equals(folder)
            || PathText.withoutMd(name).equals(folder));
  }
}
