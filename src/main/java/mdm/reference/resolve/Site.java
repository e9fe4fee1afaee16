package mdm.reference.resolve;

import java.nio.file.Path;
import java.util.regex.Pattern;
import mdm.document.Document;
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

  private static final Pattern TEMPLATE =
      Pattern.compile(
          "(.*/)?(assets|examples?|fixtures|samples?|scaffold|boilerplate|skeleton|starter)/.*|.*templates?\\b.*");

  public Path folder() {
    return PathText.parent(file);
  }

  /**
   * Whether the file is text for the skill to fill in, whose links are for where it will be put.
   */
  public boolean isTemplate() {
    return owner != null
        && !document.path().equals(owner.file())
        && TEMPLATE
            .matcher(Words.lower(PathText.relative(owner.folder(), document.path())))
            .matches();
  }

  /** Whether it is a page of advice that only happens to lie in assets/. */
  public boolean isGuide() {
    return owner != null
        && PathText.parent(document.path()).equals(owner.folder().resolve("assets"))
        && !Words.lower(PathText.name(file)).matches(".*(template|example|sample).*")
        && !document.text().contains("{{");
  }
}
