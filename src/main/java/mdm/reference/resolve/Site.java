package mdm.reference.resolve;

import java.nio.file.Path;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Homes;
import org.jspecify.annotations.Nullable;

/**
 * A citing file and the real folders that its paths may count from.
 *
 * @param owner the skill or rules file that it belongs to; null for a file such as CLAUDE.md
 * @param skill the owner's folder, or else the file's
 */
public record Site(
    Document document, @Nullable Entry owner, Path file, Path skill, Path skills, Homes.Home home) {

  public Path folder() {
    return PathText.parent(file);
  }

  /**
   * Whether the file is text for the skill to fill in, whose links are for where it will be put.
   */
  public boolean isTemplate() {
    if (owner == null || !isBundled()) {
      return false;
    }
    String path = Words.lower(PathText.relative(owner.folder(), document.path()));
    return path.matches(".*templates?\\b.*")
        || Stream.of(PathText.folder(path).split("/"))
            .anyMatch(name -> name.equals("assets") || FileKinds.isSampleFolder(name));
  }

  /** Whether it belongs to a skill, and is not the main file. */
  public boolean isBundled() {
    return owner != null && !document.path().equals(owner.file());
  }

  public boolean hasFolder() {
    return owner != null && owner.hasFolder();
  }

  public boolean isManifest() {
    return PathText.name(file).endsWith(".json");
  }

  /** Whether it is part of a plugin, and so is read in other projects than this one. */
  public boolean isPublished() {
    Path plugin = home.plugin();
    return plugin != null
        && (owner != null
            || Stream.of("agents", "commands", "rules")
                .anyMatch(part -> file.startsWith(plugin.resolve(part))));
  }

  /** Whether it is a page of advice that only happens to lie in assets/. */
  public boolean isGuide() {
    return owner != null
        && PathText.parent(document.path()).equals(owner.folder().resolve("assets"))
        && !Words.lower(PathText.name(file)).matches(".*(template|example|sample).*")
        && !document.text().contains("{{");
  }
}
