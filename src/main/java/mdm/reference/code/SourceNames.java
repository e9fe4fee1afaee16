package mdm.reference.code;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.FileKinds;
import mdm.git.Contents;
import mdm.git.History;
import mdm.git.Memo;
import mdm.io.FileTree;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.pages.Pages;

/**
 * Which of the names that pages quote are still in the source, and which of the others the project
 * declared when the page first held them. All the names are looked for in one reading of the files.
 */
public final class SourceNames {
  private static final long LARGEST_FILE = 16 << 20;

  /** A name, as one page quotes it. */
  public record Quote(Path page, String name) {}

  /** How a name left the file that declared it. */
  public record Removal(String file, Contents.Loss change, Optional<String> successor) {}

  private final FileTree tree;
  private final History history;
  private final Memo memo;
  private final Set<String> absent;
  private final Map<Quote, String> declarers = new HashMap<>();

  public SourceNames(FileTree tree, History history, List<Path> files, Set<Quote> quotes) {
    this.tree = tree;
    this.history = history;
    memo = history.memo();
    absent = quotes.stream().map(Quote::name).collect(Collectors.toSet());
    // An earlier run noted where it saw each name, and one look there is quicker than a search.
    Set<Path> seenIn =
        absent.stream()
            .flatMap(name -> memo.get("seen " + name).stream())
            .map(history.root()::resolve)
            .collect(Collectors.toSet());
    dropThoseIn(files.stream().filter(seenIn::contains).toList());
    if (quotes.stream()
        .anyMatch(quote -> absent.contains(quote.name()) && !wasNeverDeclared(quote))) {
      dropThoseIn(files.stream().filter(SourceNames::isSource).toList());
      findDeclarers(quotes.stream().filter(quote -> absent.contains(quote.name())).toList());
    }
  }

  /** A baseline lists the very names that have gone. */
  private static boolean isSource(Path file) {
    String name = PathText.name(file);
    return FileKinds.isSource(name) && !name.startsWith(".mdm") && !Pages.isPage(name);
  }

  private boolean wasNeverDeclared(Quote quote) {
    return memo.get(key(quote)).filter(String::isEmpty).isPresent();
  }

  private static String key(Quote quote) {
    return "declared " + quote.name() + " " + quote.page();
  }

  private void dropThoseIn(List<Path> files) {
    WordSearch search = new WordSearch(absent);
    List<Set<String>> found = Parallel.map(files, file -> search.usedIn(read(file)));
    for (int i = 0; i < files.size(); i++) {
      String path = PathText.relative(history.root(), files.get(i));
      found.get(i).stream().filter(absent::remove).forEach(name -> memo.put("seen " + name, path));
    }
  }

  private byte[] read(Path file) {
    try {
      return tree.scan(file, LARGEST_FILE);
    } catch (IOException hugeOrGone) {
      return new byte[0];
    }
  }

  private Optional<History.Touch> birthOf(Quote quote) {
    return history.contents().holding(quote.page(), quote.name()).findFirst();
  }

  private void findDeclarers(List<Quote> quotes) {
    Map<Quote, Integer> births = new HashMap<>();
    for (Quote quote : quotes) {
      memo.get(key(quote))
          .ifPresentOrElse(
              file -> declarers.put(quote, file),
              () -> birthOf(quote).ifPresent(birth -> births.put(quote, birth.order())));
    }
    if (births.isEmpty()) {
      return;
    }
    WordSearch search =
        new WordSearch(births.keySet().stream().map(Quote::name).collect(Collectors.toSet()));
    Map<Integer, Map<Path, Set<String>>> declared =
        history
            .contents()
            .searchChanged(
                new TreeSet<>(births.values()), SourceNames::isProjectsOwn, search::declaredIn);
    births.forEach(
        (quote, birth) -> {
          String file =
              declared.getOrDefault(birth, Map.of()).entrySet().stream()
                  .filter(names -> names.getValue().contains(quote.name()))
                  .map(names -> PathText.relative(history.root(), names.getKey()))
                  .findFirst()
                  .orElse("");
          declarers.put(quote, file);
          memo.put(key(quote), file);
        });
  }

  private static boolean isProjectsOwn(String path) {
    return Declarations.mayDeclare(path)
        && !path.endsWith(".d.ts")
        && Stream.of(path.split("/"))
            .noneMatch(
                name ->
                    FileKinds.isVendoredFolder(name)
                        || FileKinds.imitatesAProject(name)
                        || FileTree.isMachineFolder(name));
  }

  public boolean isInSource(String name) {
    return !absent.contains(name);
  }

  public Optional<Removal> removalOf(Quote quote) {
    String file = declarers.getOrDefault(quote, "");
    if (file.isEmpty()) {
      return Optional.empty();
    }
    Predicate<String> holds =
        Pattern.compile("(?<!\\w)" + Pattern.quote(quote.name()) + "(?!\\w)").asPredicate();
    return birthOf(quote)
        .flatMap(birth -> history.contents().lossSince(history.root().resolve(file), birth, holds))
        .map(change -> new Removal(file, change, successor(quote.name(), file, change)));
  }

  /** The one name that the change declared in its place, or else one that is spelled like it. */
  private static Optional<String> successor(String name, String file, Contents.Loss change) {
    Set<String> before = Declarations.in(file, change.before());
    Set<String> after = Declarations.in(file, change.after());
    List<String> added = after.stream().filter(other -> !before.contains(other)).sorted().toList();
    before.removeAll(after);
    return added.size() == 1 && before.equals(Set.of(name))
        ? Optional.of(added.get(0))
        : Words.nearest(name, added, name.length() / 3);
  }
}
