package mdm.check.rule;

import java.nio.file.Path;
import java.util.List;
import mdm.document.Document;
import mdm.host.Catalogue;
import mdm.host.Expansion;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.library.Entry;

/**
 * A skill to check.
 *
 * @param bundled the other Markdown files in its folder
 */
public record Skill(
    Entry entry,
    Text main,
    List<Document> bundled,
    Catalogue catalogue,
    Lazy<List<Expansion>> expansions) {
  public Skill(Entry entry, Text main, List<Document> bundled, Catalogue catalogue) {
    this(
        entry,
        main,
        bundled,
        catalogue,
        new Lazy<>(
            () -> main.host().expansions(main.document(), !catalogue.plugin(entry).isEmpty())));
  }

  public String name() {
    return entry.name();
  }

  /** Empty outside a plugin. */
  public String plugin() {
    return catalogue.plugin(entry);
  }

  /** The places of this kind that the host acts on in the main file. */
  public List<Expansion> expansions(Expansion.Kind... kinds) {
    return expansions.get().stream()
        .filter(found -> List.of(kinds).contains(found.kind()))
        .toList();
  }

  public String relative(Path file) {
    return PathText.relative(entry.folder(), file);
  }
}
