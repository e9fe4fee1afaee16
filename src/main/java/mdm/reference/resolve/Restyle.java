package mdm.reference.resolve;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import mdm.document.markdown.Address;
import mdm.document.text.Edit;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.reference.cite.Citation;

/** Points a citation at another file, in the style in which it was written. */
public final class Restyle {
  private Restyle() {}

  /**
   * The path to write, from {@code base}. As much of the old one is kept as still leads the right
   * way.
   */
  public static String path(FileTree tree, Citation citation, Path base, Path target) {
    String old = citation.path();
    String ending = old.endsWith("/") ? "/" : "";
    int installed = old.indexOf("/skills/") + "/skills/".length();
    if (old.contains("/skills/")
        && !tree.exists(base.resolve(old.substring(0, installed)))
        && target.startsWith(base)
        && PathText.name(base).equals("skills")) {
      return old.substring(0, installed) + PathText.relative(base, target) + ending;
    }
    for (int slash = old.lastIndexOf('/'); slash >= 0; slash = old.lastIndexOf('/', slash - 1)) {
      String kept = old.substring(0, slash + 1);
      Path folder =
          tree.real(base.resolve(kept.startsWith("/") ? kept.substring(1) : kept).normalize());
      if (target.startsWith(folder) && !isNewDetour(tree, base, old, kept, target)) {
        return target.equals(folder) ? kept : kept + PathText.relative(folder, target) + ending;
      }
    }
    return PathText.relative(tree.real(base), target) + ending;
  }

  /**
   * Whether the kept part climbs higher than the target needs. An author may like to, as in
   * ../own-folder/a.md, but never out of the repository, whose own folder has any name.
   */
  private static boolean isNewDetour(
      FileTree tree, Path base, String old, String kept, Path target) {
    Path climb = Path.of(kept).normalize();
    int levels =
        (int)
            IntStream.range(0, climb.getNameCount())
                .filter(i -> climb.getName(i).toString().equals(".."))
                .count();
    Path below = base.resolve("../".repeat(Math.max(0, levels - 1))).normalize();
    if (levels == 0 || kept.startsWith("/") || !target.startsWith(below)) {
      return false;
    }
    boolean authorsOwn = base.resolve(old).normalize().startsWith(below);
    return !authorsOwn
        || tree.repositoryOf(base).filter(root -> root.startsWith(below)).isPresent();
  }

  /** The whole citation with a new path. */
  public static String text(Citation citation, String path) {
    return citation.lead()
        + (citation.kind() == Citation.Kind.LINK ? Address.encode(path) : path)
        + citation.tail();
  }

  public static List<Edit> edits(Citation citation, String path) {
    Edit address = new Edit(citation.span(), text(citation, path));
    return citation.label() == null
        ? List.of(address)
        : List.of(new Edit(citation.label(), path), address);
  }
}
