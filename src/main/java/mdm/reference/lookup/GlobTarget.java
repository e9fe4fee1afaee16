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
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.reference.cite.Citation;
import mdm.reference.cite.MentionFinder;

/** The files that a pattern in frontmatter picks. */
public final class GlobTarget implements Target {
  private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*)\\}");
  private static final int MOST_PATTERNS = 200;

  private final Context context;
  private final Citation mention;
  private final Path root;
  private final Lazy<Predicate<String>> matches = new Lazy<>(this::asMeant);

  public GlobTarget(Context context, Citation mention) {
    this.context = context;
    this.mention = mention;
    root = context.history().map(History::root).orElse(context.site().home().roots().get(0));
  }

  /**
   * Hosts differ on the folder that a pattern counts from. It is one above the page if the pattern
   * has ever matched from there, and otherwise any.
   */
  private Predicate<String> asMeant() {
    List<String> above =
        PathText.upwards(context.site().folder()).stream()
            .filter(folder -> folder.startsWith(root))
            .map(folder -> folder.equals(root) ? "" : PathText.relative(root, folder) + "/")
            .toList();
    Predicate<String> anchored = from(above);
    boolean hasMatched =
        matchesAFile(anchored)
            || context
                .history()
                .filter(history -> !history.contents().everMatching(anchored).isEmpty())
                .isPresent();
    return hasMatched ? anchored : from(List.of("**/"));
  }

  private Predicate<String> from(List<String> folders) {
    List<String> patterns =
        expand(mention.path())
            .limit(MOST_PATTERNS)
            .map(one -> one.replaceFirst("^!?\\.?/", ""))
            .flatMap(one -> folders.stream().map(folder -> folder + one))
            .toList();
    String longestWord =
        Stream.of(CHOICE.matcher(mention.path()).replaceAll("*").split("\\[.*?\\]|[*?/!]"))
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    Predicate<String> fits = Ignores.matcher(patterns);
    return path -> path.contains(longestWord) && fits.test(path);
  }

  private boolean matchesAFile(Predicate<String> pattern) {
    return context.resolver().pages().paths().files().stream()
        .anyMatch(file -> pattern.test(PathText.relative(root, file)));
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
    return matchesAFile(matches.get());
  }

  @Override
  public Optional<Path> within(Path real) {
    return Optional.of(real)
        .filter(file -> file.startsWith(root) && matches.get().test(PathText.relative(root, file)));
  }

  @Override
  public Optional<Loss> loss() {
    History history = context.history().orElse(null);
    List<Path> once = history == null ? List.of() : history.contents().everMatching(matches.get());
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
