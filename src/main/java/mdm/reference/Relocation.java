package mdm.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdm.document.markdown.Address;
import mdm.document.text.Edit;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.reference.cite.Citation;
import mdm.reference.resolve.Certainty;
import mdm.reference.resolve.Neighbours;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Restyle;
import mdm.reference.resolve.Site;

/** Keeps an entry's citations of itself right in a copy, from one real path to another. */
public record Relocation(Resolver resolver, Entry entry, Path from, Path to, String newName) {

  public Path moved(Path real) {
    return real.startsWith(from) ? to.resolve(from.relativize(real)) : real;
  }

  /** The edits that one of its files needs. */
  public List<Edit> edits(Site site) {
    List<Edit> edits = new ArrayList<>();
    FileTree tree = resolver.tree();
    for (Citation citation : Neighbours.citations(site, true)) {
      Place place =
          citation.kind() == Citation.Kind.MENTION || citation.path().isEmpty()
              ? null
              : resolver.resolve(site, citation).orElse(null);
      if (place == null) {
        continue;
      }
      boolean arrives = place.target().startsWith(from);
      Path base = tree.real(place.base());
      if (citation.namesSkill()) {
        if (arrives && !citation.path().equals(newName)) {
          edits.addAll(Restyle.edits(citation, newName));
        }
      } else if (arrives && Certainty.of(resolver, site, citation, place) == Certainty.SURE) {
        Path target = moved(place.target());
        if (!tree.real(moved(base).resolve(citation.path()).normalize()).equals(target)) {
          // A copy in another tier can reach its own files only from its own folder.
          boolean otherTier =
              !PathText.parent(from).equals(PathText.parent(to)) && !base.startsWith(from);
          edits.addAll(
              otherTier
                  ? fromOwnFolder(site, citation, target)
                  : Restyle.edits(citation, Restyle.path(tree, citation, moved(base), target)));
        }
      }
    }
    return edits;
  }

  private List<Edit> fromOwnFolder(Site site, Citation citation, Path target) {
    boolean link = citation.kind() == Citation.Kind.LINK;
    boolean expanded = !link && site.document().path().equals(entry.file());
    String path = PathText.relative(link ? moved(site.folder()) : to, target);
    return List.of(
        new Edit(
            citation.span(),
            (citation.lead().startsWith("@") ? "@" : "")
                + (expanded ? resolver.host().skillFolderVariable() + "/" : "")
                + (link ? Address.encode(path) : path)
                + citation.tail()));
  }

  /** The citations that lead out of the entry and would find nothing from its new place. */
  public List<Graph.Edge> stranded(Site site, boolean keepsProject) {
    FileTree tree = resolver.tree();
    return Graph.edgesOf(resolver, site).stream()
        .filter(edge -> !edge.target().startsWith(from))
        .filter(
            edge -> {
              if (edge.kind() == Citation.Kind.SKILL || edge.kind() == Citation.Kind.MENTION) {
                return edge.to() != null
                    && !keepsProject
                    && !tree.exists(to.resolveSibling(edge.to().name()));
              }
              String path = Address.of(edge.written()).decodedPath();
              boolean fromProject =
                  keepsProject
                      && !path.startsWith("../")
                      && !edge.target().startsWith(site.skills())
                      && !edge.written().contains("PLUGIN_ROOT");
              return !fromProject
                  && !tree.exists(moved(site.folder()).resolve(path).normalize())
                  && !tree.exists(to.resolveSibling(path));
            })
        .toList();
  }
}
