package mdm.reference.lookup;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.FileTree;
import mdm.reference.cite.Citation;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/**
 * A page, with what is needed to look up its mentions.
 *
 * @param made for each path that has been asked about, whether some skill writes it
 */
public record Context(
    Resolver resolver, Histories histories, Site site, Map<String, Boolean> made) {
  public Context(Resolver resolver, Histories histories, Site site) {
    this(resolver, histories, site, new HashMap<>());
  }

  FileTree tree() {
    return resolver.tree();
  }

  public Optional<History> history() {
    return histories.of(site.file());
  }

  public String written(Citation mention) {
    return mention.span().of(site.document().text());
  }

  String quoted(Citation mention) {
    return "'" + written(mention) + "'";
  }

  /** The commits of the page that hold the mention, oldest first. */
  Stream<History.Touch> moments(Citation mention) {
    return history().stream()
        .flatMap(history -> history.contents().holding(site.file(), written(mention)));
  }

  /** Whether the path was there in any version of the page that holds the mention. */
  boolean wasTrue(Citation mention, Path path) {
    History history = history().orElse(null);
    // Another repository's commits cannot be set beside the page's.
    if (history == null || !histories.of(path).equals(Optional.of(history))) {
      return true;
    }
    return history.isCommitted(path)
        || moments(mention).anyMatch(moment -> history.contents().existedAt(path, moment));
  }

  /** A skill that git ignores itself may well cite what git ignores. */
  boolean isIgnored(Path file) {
    return histories.isIgnored(file) && !histories.isIgnored(site.file());
  }
}
