package mdm.check.rule;

import java.nio.file.Path;
import java.util.List;
import mdm.document.Document;
import mdm.host.Catalogue;
import mdm.io.PathText;
import mdm.library.Entry;

/**
 * A skill to check.
 *
 * @param bundled the other Markdown files in its folder
 */
public record Skill(Entry entry, Text main, List<Document> bundled, Catalogue catalogue) {
  public String name() {
    return entry.name();
  }

  /** Empty outside a plugin. */
  public String plugin() {
    return catalogue.plugin(entry);
  }

  public String relative(Path file) {
    return PathText.relative(entry.folder(), file);
  }
}
