package mdm.reference.judge;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.git.Histories;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.PathWords;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Restyle;
import mdm.reference.resolve.Site;

/** Words what is wrong with the paths of one file, and proves each repair. */
final class Verdicts {
  private final Resolver resolver;
  private final Histories histories;
  private final FileTree tree;
  private final Site site;

  Verdicts(Resolver resolver, Histories histories, Site site) {
    this.resolver = resolver;
    this.histories = histories;
    this.site = site;
    tree = resolver.tree();
  }

  Stale stale(Stale.Kind kind, boolean proven, Citation citation, String what) {
    String written = citation.span().of(site.document().text());
    return Stale.of(kind, proven, citation.span(), written, "'" + written + "' " + what);
  }

  Stale pointing(Stale stale, Citation citation, Place place, boolean certain) {
    Path plugin = site.home().plugin();
    if (citation.hasVariable()
        && plugin != null
        && !place.target().startsWith(place.base())
        && place.target().startsWith(tree.real(plugin))
        && !certain) {
      String text =
          resolver.host().pluginFolderVariable()
              + "/"
              + PathText.relative(tree.real(plugin), place.target())
              + citation.tail();
      return stale.suggesting(
          text,
          citation.lead().contains("\"") ? List.of() : List.of(new Edit(citation.span(), text)),
          false);
    }
    String path = Restyle.path(tree, citation, place.base(), place.target());
    if (path.equals(citation.path())) {
      return stale;
    }
    return stale.suggesting(
        Restyle.text(citation, path),
        Restyle.edits(citation, path),
        certain && leadsEveryoneTo(citation.of(path), place.target()));
  }

  /** The proof of a fix: read afresh, it leads to the target, and does so in any checkout. */
  private boolean leadsEveryoneTo(Citation fixed, Path target) {
    String text = Restyle.text(fixed, fixed.path());
    // Outside a link or a code span, a space would split the path in two.
    boolean readable =
        fixed.kind() == Kind.LINK
            || ((fixed.kind() == Kind.CODE || !text.contains(" "))
                && PathWords.path(text, new Span(0, text.length()), Kind.CODE)
                    .filter(read -> read.path().equals(fixed.path()))
                    .isPresent());
    boolean shared =
        tree.repositoryOf(site.file()).isEmpty()
            || (site.home().roots().stream().anyMatch(target::startsWith)
                && (tree.isFolder(target) || !isTracked(site.file()) || isTracked(target)));
    return readable
        && shared
        && resolver.resolve(site, fixed).map(Place::target).equals(Optional.of(target));
  }

  private boolean isTracked(Path file) {
    return histories.of(file).map(history -> history.isTracked(file)).orElse(true);
  }
}
