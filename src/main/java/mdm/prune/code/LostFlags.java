package mdm.prune.code;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.text.Span;
import mdm.git.Contents;
import mdm.git.History;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.reference.cite.CommandLines;
import mdm.reference.cite.Cue;
import mdm.reference.resolve.Site;
import org.jspecify.annotations.Nullable;

/**
 * Finds the flags that a skill passes to one of the repository's own scripts, which no longer takes
 * them.
 */
public final class LostFlags {
  private static final Pattern PLAIN_PATH = Pattern.compile("[\\w./-]+");
  private static final Pattern FLAG = Pattern.compile("--[a-z][\\w-]*\\w");
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)^\\s*(?:import|from|source|require|\\. ).*|.*(?:require\\(| from ['\"]).*");

  private final FileTree tree;
  private final History history;

  private LostFlags(FileTree tree, History history) {
    this.tree = tree;
    this.history = history;
  }

  public static List<Lost> in(FileTree tree, History history, List<Site> sites) {
    LostFlags flags = new LostFlags(tree, history);
    return sites.stream()
        .filter(site -> site.document().text().contains(" --"))
        .flatMap(site -> flags.in(site).stream())
        .toList();
  }

  private List<Lost> in(Site site) {
    String text = site.document().text();
    Map<String, Lost> lost = new LinkedHashMap<>();
    for (List<Span> words : CommandLines.in(site.document())) {
      Path script = null;
      for (Span word : words) {
        Matcher flag = FLAG.matcher(word.of(text));
        if (script != null && flag.lookingAt()) {
          judge(site, script, new Span(word.start(), word.start() + flag.end()))
              .ifPresent(found -> lost.putIfAbsent(found.message(), found));
        } else if (script == null && words.indexOf(word) < 4) {
          script =
              script(
                  site,
                  word.of(text).replaceFirst("^\"?\\$?\\{?\\w+\\}\"?/", "").replace("\"", ""));
        }
      }
    }
    return List.copyOf(lost.values());
  }

  private @Nullable Path script(Site site, String word) {
    if (!PLAIN_PATH.matcher(word).matches() || !FileKinds.isScript(word)) {
      return null;
    }
    String path = word.replaceFirst("^\\./", "");
    List<Path> files =
        tree.isFile(site.skill().resolve(path))
            ? List.of(site.skill().resolve(path).normalize())
            : history.contents().everNamed(PathText.name(path)).stream()
                .filter(file -> file.endsWith(path) && tree.isFile(file))
                .toList();
    return files.size() == 1 && files.get(0).startsWith(history.root()) ? files.get(0) : null;
  }

  private Optional<Lost> judge(Site site, Path script, Span span) {
    String flag = span.of(site.document().text());
    Predicate<String> takes = Pattern.compile(flag + "(?![\\w-])").asPredicate();
    String now = text(script);
    List<History.Touch> past = takes.test(now) ? List.of() : history.touches(script);
    Contents.Loss loss =
        past.stream()
            .filter(touch -> takes.test(history.contents().textAt(touch.path(), touch)))
            .findFirst()
            .flatMap(touch -> history.contents().lossSince(touch.path(), touch, takes))
            .orElse(null);
    if (loss == null
        || imports(now).anyMatch(takes)
        || Cue.at(site.document(), span) == Cue.NEGATIVE) {
      return Optional.empty();
    }
    List<String> added =
        FLAG.matcher(loss.after())
            .results()
            .map(MatchResult::group)
            .distinct()
            .filter(other -> !loss.before().contains(other))
            .toList();
    return Optional.of(
        new Lost(
            site,
            span,
            PathText.name(script)
                + " lost the flag `"
                + flag
                + "` "
                + loss.when()
                + (added.size() == 1 ? ", which added `" + added.get(0) + "`" : "")));
  }

  /** The texts of the files that are named on a script's lines of imports. */
  private Stream<String> imports(String script) {
    Set<String> stems =
        IMPORT
            .matcher(script)
            .results()
            .flatMap(line -> Stream.of(line.group().split("[^\\w-]+")))
            .collect(Collectors.toSet());
    return history
        .contents()
        .everMatching(
            path ->
                FileKinds.isScript(path) && stems.contains(withoutExtension(PathText.name(path))))
        .stream()
        .map(this::text);
  }

  private static String withoutExtension(String name) {
    return name.substring(0, name.lastIndexOf('.'));
  }

  private String text(Path file) {
    return Document.read(tree, file, Limits.SKILL_BYTES).text();
  }
}
