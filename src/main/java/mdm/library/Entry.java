package mdm.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;

/** One skill, rules file or other document. Its file is read when first needed. */
public final class Entry {
  private final DocType type;
  private final String name;
  private final Path file;
  private final Origin origin;
  private final FileTree tree;
  private final Lazy<Document> document;
  private final List<Path> aliases = new ArrayList<>();

  public Entry(DocType type, String name, Path file, Origin origin, FileTree tree) {
    this.type = type;
    this.name = name;
    this.file = file;
    this.origin = origin;
    this.tree = tree;
    document = new Lazy<>(() -> Document.read(tree, file, Limits.SKILL_BYTES));
  }

  public DocType type() {
    return type;
  }

  public String name() {
    return name;
  }

  public Path file() {
    return file;
  }

  public Path folder() {
    return PathText.parent(file);
  }

  public Origin origin() {
    return origin;
  }

  public Document document() {
    return document.get();
  }

  /** Other paths that lead, through links, to this same file. */
  public List<Path> aliases() {
    return aliases;
  }

  /** A skill proper, as opposed to a legacy command file. */
  public boolean isSkill() {
    return type.isSkill() && !origin.isCommand();
  }

  public boolean hasFolder() {
    return type.hasFolder()
        && !origin.isCommand()
        && PathText.name(file).equalsIgnoreCase(type.mainFile());
  }

  /** What moves when the entry moves: its folder if it has one, else its file. */
  public Path root() {
    return hasFolder() ? folder() : file;
  }

  /** The name with its plugin or nested folder, if it has one. */
  public String qualifiedName() {
    return origin.prefix().isEmpty() ? name : origin.prefix() + ":" + name;
  }

  /** On one line; empty if there is none. */
  public String description() {
    return Words.oneLine(document().fields().text("description"));
  }

  /** The other files in its folder, leaving out skills nested there. */
  public List<Path> bundledFiles() {
    if (!hasFolder()) {
      return List.of();
    }
    return tree
        .filesUnder(
            folder(),
            inner ->
                !tree.isMachineMade(inner)
                    && (!tree.holds(inner, DocType.SKILL_FILE)
                        || Lookalikes.isPage(tree, file, inner)))
        .stream()
        .filter(path -> !path.equals(file) && !FileTree.isLitter(PathText.name(path)))
        .toList();
  }

  /** The main file, then the bundled Markdown. Those are read afresh, so as not to fill memory. */
  public List<Document> documents() {
    List<Document> documents = new ArrayList<>(List.of(document()));
    for (Path path : bundledFiles()) {
      if (PathText.isMarkdown(PathText.name(path))) {
        documents.add(Document.read(tree, path, Limits.SKILL_BYTES));
      }
    }
    return documents;
  }

  /** This entry, or a refusal if it is not the user's to change. */
  public Entry writable() {
    if (origin.isReadOnly()) {
      throw new Refusal(
          "'" + name + "' is a " + origin.describe() + " skill, so it is read-only",
          "work on a copy: mdm copy " + Words.shellWord(qualifiedName()) + " NEW --to personal");
    }
    return this;
  }

  /** The description, or for a document that has none, its first heading. */
  public String summary() {
    return !description().isEmpty() || type.isSkill()
        ? description()
        : document().markdown().outline().stream()
            .findFirst()
            .map(Markdown.Heading::title)
            .orElse("");
  }
}
