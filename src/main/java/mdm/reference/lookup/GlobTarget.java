package mdm.reference.lookup;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.git.Fate;
import mdm.git.History;
import mdm.git.checkout.Ignores;
import mdm.io.PathText;
import mdm.reference.cite.Citation;
import mdm.reference.cite.MentionFinder;

/** The files that a pattern in frontmatter picks. */
public final class GlobTarget implements Target {
  private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*)\\}");
  private static final int MOST_PATTERNS = 200;

  private final Context context;
  private final Citation mention;
  private final Predicate<String> matches;

  public GlobTarget(Context context, Citation mention) {
    this.context = context;
    this.mention = mention;
    // Hosts differ on the folder that a pattern counts from, so any will do.
    List<String> patterns =
        expand(mention.path())
            .limit(MOST_PATTERNS)
            .map(one -> "**/" + one.replaceFirst("^!?\\.?/", ""))
            .toList();
    String longestWord =
        Stream.of(CHOICE.matcher(mention.path()).replaceAll("*").split("\\[.*?\\]|[*?/!]"))
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    Predicate<String> fits = Ignores.matcher(patterns);
    matches = path -> path.contains(longestWord) && fits.test(path);
  }

  private static Stream<String> expand(String glob) {
    Matcher choice = CHOICE.matcher(glob);
    if (!choice.find()) {
      return Stream.of(glob);
    }
    return Stream.of(choice.group(1).split(",", -1))
        .flatMap(
            one ->
                expand(
                        glob.substring(0, choice.start())
                            + one.strip()
                            + glob.substring(choice.end()))
                    .limit(MOST_PATTERNS));
  }

  @Override
  public Fact sort() {
    return Fact.GLOB;
  }

  @Override
  public boolean exists() {
    Path root = context.history().map(History::root).orElse(context.site().home().roots().get(0));
    return context.resolver().pages().paths().files().stream()
        .anyMatch(file -> matches.test(PathText.relative(root, file)));
  }

  @Override
  public Optional<Loss> loss() {
    History history = context.history().orElse(null);
    List<Path> once = history == null ? List.of() : history.contents().everMatching(matches);
    boolean isStillThere =
        once.stream()
            .anyMatch(
                file -> context.tree().exists(file) || context.histories().isNotCheckedOut(file));
    if (history == null || once.isEmpty() || isStillThere) {
      return Optional.empty();
    }
    Path last = Collections.min(once, Comparator.comparingInt(history::lastChangeOf));
    return history
        .fate(last, context.site().file())
        .map(
            fate ->
                Loss.ofName(
                    absence() + "; its last file, " + story(history.root(), last, fate),
                    fate.commit(),
                    Optional.empty()));
  }

  private static String story(Path root, Path file, Fate fate) {
    Path now = fate.now();
    String change = now == null ? "was deleted " : "moved to " + PathText.relative(root, now) + " ";
    return PathText.relative(root, file) + ", " + change + fate.when();
  }

  @Override
  public String absence() {
    return context.quoted(mention) + " matches nothing";
  }

  @Override
  public boolean has(Fact fact) {
    return switch (fact) {
      case STOCK -> mention.path().matches("(\\*\\*/)?\\*\\.[^/]*") || isASpareExtension();
      case BEYOND_THE_PLUGIN -> context.site().isPublished();
      case IGNORED ->
          context.isIgnored(
              context
                  .site()
                  .home()
                  .roots()
                  .get(0)
                  .resolve(mention.path().replaceAll("^/|[^\\w./-]", "")));
      default -> false;
    };
  }

  /** People list a/*.js beside a/*.ts just in case. */
  private boolean isASpareExtension() {
    String stem = NearMatches.stem(mention.path()) + ".";
    return MentionFinder.beyondCitations(context.site().document()).stream()
        .filter(
            other ->
                other.kind() == Citation.Kind.GLOB
                    && other.path().startsWith(stem)
                    && !other.equals(mention))
        .anyMatch(other -> new GlobTarget(context, other).exists());
  }
}
