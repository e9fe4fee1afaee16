package mdm.library;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.yaml.Frontmatter;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Words;

/** Tells a skill from the other things that are saved as SKILL.md. */
public final class Lookalikes {
  /** A SKILL.md under one of these, inside a skill, is material that the skill ships. */
  private static final Set<String> SHIPPED = Set.of("assets", "references", "resources");

  private static final Set<String> PARKED =
      Set.of("archive", "archived", "disabled", "inactive", "retired");

  /** Names of one skill's own folder. A skill called "scaffold" or "examples" is a real one. */
  private static final Set<String> STARTERS =
      Set.of("template", "_template", "skill-template", "template-skill");

  private Lookalikes() {}

  /** Whether the name says that it holds skills. A checkout's own name says nothing. */
  public static boolean isShelf(FileTree tree, Path folder) {
    String name = Words.lower(PathText.name(folder));
    return name.contains("skills")
        && (!tree.holds(folder, ".git") || PathText.name(PathText.parent(folder)).startsWith("."));
  }

  /** Why what lies in this folder is not the project's own skills. */
  static Optional<String> whyNoLibrary(Conventions host, FileTree tree, Path folder) {
    String name = Words.lower(PathText.name(folder));
    if (PARKED.contains(name.replace("_", ""))
        || (name.startsWith("_") && isShelf(tree, PathText.parent(folder)))) {
      return Optional.of("put aside, in " + PathText.name(folder));
    }
    boolean sample = holdsSamples(name);
    if ((!sample && !FileKinds.isVendoredFolder(name))
        || isShelf(tree, PathText.parent(folder))
        || tree.holds(folder, host.manifestFolder())) {
      return Optional.empty();
    }
    return Optional.of(sample ? "a sample or a test's fixture" : "another project's");
  }

  /** Why the SKILL.md, found by a search from {@code start}, is no skill of this project. */
  public static Optional<String> whyNoSkill(
      Conventions host, FileTree tree, Path start, Path file) {
    Path folder = PathText.parent(file);
    Path parent = PathText.parent(folder);
    if (folder.equals(start) || (parent.equals(start) && !tree.holds(start, ".git"))) {
      return Optional.empty();
    }
    boolean placed = tree.holds(folder, host.manifestFolder());
    for (Path above = parent; above.startsWith(start); above = PathText.parent(above)) {
      placed |= isShelf(tree, above);
      if (above.equals(start)) {
        break;
      }
      Optional<String> why = whyNoLibrary(host, tree, above);
      if (why.isPresent()) {
        return why;
      }
    }
    if (!isShelf(tree, parent) && STARTERS.contains(Words.lower(PathText.name(folder)))) {
      return Optional.of("a starter template");
    }
    return placed
            || hasFrontmatter(tree, file)
            || tree.list(parent).stream()
                .anyMatch(
                    name -> hasFrontmatter(tree, parent.resolve(name).resolve(DocType.SKILL_FILE)))
        ? Optional.empty()
        : Optional.of("not in a folder of skills, and without frontmatter");
  }

  /** Whether a folder inside a skill is that skill's material, whatever it holds. */
  static boolean isShipped(String name) {
    return SHIPPED.contains(name) || holdsSamples(name);
  }

  /** A folder of tests is the project's own, but the skills in it are samples. */
  private static boolean holdsSamples(String name) {
    return FileKinds.isSampleFolder(name) || FileKinds.isTestFolder(name);
  }

  /** Whether the SKILL.md in a folder inside a skill is one of its pages, and no skill itself. */
  static boolean isPage(FileTree tree, Path skillFile, Path inner) {
    Path path = PathText.parent(skillFile).relativize(inner);
    for (Path name : path) {
      if (isShipped(name.toString())) {
        return true;
      }
    }
    return !isShelf(tree, PathText.parent(inner))
        && Document.read(tree, skillFile, Limits.SKILL_BYTES)
            .text()
            .contains(path.getName(0) + "/");
  }

  private static boolean hasFrontmatter(FileTree tree, Path file) {
    return Document.read(tree, file, Limits.SKILL_BYTES).frontmatter().state()
        != Frontmatter.State.ABSENT;
  }
}
