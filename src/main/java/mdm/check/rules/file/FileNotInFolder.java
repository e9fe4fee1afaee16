package mdm.check.rules.file;

import java.nio.file.Path;
import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Workspace;

/** A skill is saved as a flat file. */
public final class FileNotInFolder extends LibraryRule {

  public FileNotInFolder() {
    super("file-not-in-folder", Severity.WARNING, "A skill is saved as a flat file");
  }

  @Override
  public void check(Library library, Findings findings) {
    Workspace workspace = library.catalogue().workspace();
    for (Path path : library.isJudgedAsLoaded() ? library.shelved() : List.<Path>of()) {
      String name = PathText.name(path);
      if (mayBeASkill(workspace, name) && workspace.tree().isFile(path)) {
        Document document = Document.read(workspace.tree(), path, Limits.SKILL_BYTES);
        if (!document.fields().text("description").isBlank()) {
          findings
              .in(PathText.withoutMd(name), document)
              .at(Span.START)
              .help("move it to " + PathText.withoutMd(name) + "/SKILL.md")
              .report("this has a skill's frontmatter, but the host never loads a flat file");
        }
      }
    }
  }

  private static boolean mayBeASkill(Workspace workspace, String name) {
    return name.endsWith(".md")
        && !name.equals(DocType.SKILL_FILE)
        && !name.equalsIgnoreCase("README.md")
        && workspace.type(DocType.RULES.name()).nameOf(name).isEmpty();
  }
}
