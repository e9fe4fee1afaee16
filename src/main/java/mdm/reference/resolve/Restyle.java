package mdm.reference.resolve;

import java.nio.file.Path;
import java.util.List;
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
      boolean detour =
          kept.endsWith("../")
              && target.startsWith(base)
              && !base.resolve(old).normalize().startsWith(base);
      if (target.startsWith(folder) && !detour) {
        return target.equals(folder) ? kept : kept + PathText.relative(folder, target) + ending;
      }
    }
    return PathText.relative(tree.real(base), target) + ending;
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
