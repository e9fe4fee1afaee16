package mdm.prune;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mdm.document.FileKinds;
import mdm.document.text.Similarity;
import mdm.git.Commit;
import mdm.git.Histories;
import mdm.git.History;
import mdm.git.History.Touch;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The age of a skill's prose by git, and how far the files that it cites have moved on without it.
 */
record Timeline(
    @Nullable History history,
    boolean uncommitted,
    @Nullable Touch born,
    @Nullable Touch lastChange) {
  private static final int BULK_FILES = 10;
  private static final int SWEEP_FILES = 100;
  private static final int TOLERATED_CHANGES = 2;
  private static final int BUSY_CHANGES = 8;
  private static final Duration QUARTER = Duration.ofDays(90);

  /** Lists of dependencies change with every upgrade. */
  private static final Pattern DEPENDENCIES =
      Pattern.compile(
          "(?i).*\\.lock|package(-lock)?\\.json|pom\\.xml|(pyproject|cargo)\\.toml|go\\.(mod|sum)|requirements.*\\.txt");

  static Timeline of(Entry skill, FileTree tree, Histories histories, Window window) {
    Path file = tree.real(skill.file());
    History history = histories.of(file).orElse(null);
    List<Touch> touches =
        history == null
            ? List.of()
            : history.touches(file).stream()
                .filter(touch -> !touch.time().isAfter(window.end()))
                .toList();
    if (history == null || touches.isEmpty()) {
      return new Timeline(history, history != null && history.isUncommitted(file), null, null);
    }
    Touch born = touches.get(touches.size() - 1);
    Touch last =
        touches.stream()
            .filter(touch -> touch.equals(born) || changesSubstance(history, touch))
            .findFirst()
            .orElse(born);
    boolean uncommitted = history.isUncommitted(file);
    for (Path bundled : skill.bundledFiles()) {
      Path real = tree.real(bundled);
      if (!real.startsWith(history.root()) || PathText.name(real).startsWith(".")) {
        continue;
      }
      uncommitted |= history.isUncommitted(real) && !histories.isIgnored(real);
      if (!PathText.isMarkdown(PathText.name(real))) {
        continue;
      }
      int newerThan = last.order();
      last =
          history.touchesAt(real).stream()
              .filter(
                  touch ->
                      touch.order() < newerThan
                          && !touch.time().isAfter(window.end())
                          && changesSubstance(history, touch))
              .findFirst()
              .orElse(last);
    }
    return new Timeline(history, uncommitted, born, last);
  }

  /**
   * A move or a reformatting is no change, and nor is a few words in a commit that touched many
   * files.
   */
  private static boolean changesSubstance(History history, Touch touch) {
    return Boolean.parseBoolean(
        history
            .memo()
            .of(
                "substance " + touch.order() + " " + touch.path(),
                () -> String.valueOf(changesWords(history, touch))));
  }

  private static boolean changesWords(History history, Touch touch) {
    History.Revision revision = history.revision(touch);
    if (revision.before().isEmpty()) {
      return touch.size() < SWEEP_FILES;
    }
    Map<String, Integer> balance = new HashMap<>();
    List<String> before = Similarity.words(revision.before());
    before.forEach(word -> balance.merge(word, 1, Integer::sum));
    Similarity.words(revision.after()).forEach(word -> balance.merge(word, -1, Integer::sum));
    int changed = balance.values().stream().mapToInt(Math::abs).sum();
    return touch.size() >= BULK_FILES ? changed > Math.max(4, before.size() / 20) : changed > 0;
  }

  Optional<Commit> lastCommit() {
    return history == null || lastChange == null ? Optional.empty() : history.commit(lastChange);
  }

  /** Empty for a skill of unknown age, as where a shallow clone ends. */
  Optional<Evidence> age(Window window) {
    if (uncommitted) {
      return Optional.of(new Evidence(Evidence.Kind.NEW, "not committed as it stands"));
    }
    if (history == null || born == null || lastChange == null) {
      return Optional.empty();
    }
    if (born.time().isAfter(window.start()) && !history.isCutOff(born)) {
      return Optional.of(new Evidence(Evidence.Kind.NEW, "added on " + Window.day(born.time())));
    }
    long days = Duration.between(lastChange.time(), window.end()).toDays();
    return lastCommit()
        .filter(commit -> days > window.days())
        .map(
            commit ->
                new Evidence(
                    Evidence.Kind.AGE,
                    "last changed "
                        + Words.count(days, "day")
                        + " ago, by "
                        + commit.author()
                        + " in "
                        + commit.cite()));
  }

  /**
   * Not every stock name: a change to main.go, a Makefile or another skill may well date this one.
   */
  private static boolean isAlwaysChanging(String name) {
    boolean isFrontPage = FileKinds.isStockPage(name) && !name.equalsIgnoreCase(DocType.SKILL_FILE);
    return isFrontPage || FileKinds.isChangelog(name) || DEPENDENCIES.matcher(name).matches();
  }

  /**
   * Evidence if a cited file changed more than twice since the skill did, and is not one that
   * always does.
   */
  Optional<Evidence> drift(Path cited, Window window) {
    if (history == null
        || lastChange == null
        || uncommitted
        || !cited.startsWith(history.root())
        || isAlwaysChanging(PathText.name(cited))) {
      return Optional.empty();
    }
    History past = history;
    Touch since = lastChange;
    List<Touch> changes =
        past.touchesAt(cited).stream()
            .filter(
                touch ->
                    !touch.added()
                        && touch.size() < SWEEP_FILES
                        && !touch.time().isAfter(window.end())
                        && touch.time().isAfter(since.time().minus(QUARTER)))
            .toList();
    for (int i = 0; i + BUSY_CHANGES <= changes.size(); i++) {
      if (Duration.between(changes.get(i + BUSY_CHANGES - 1).time(), changes.get(i).time())
              .compareTo(QUARTER)
          <= 0) {
        return Optional.empty();
      }
    }
    List<Touch> after = changes.stream().filter(touch -> touch.order() < since.order()).toList();
    List<String> commits =
        after.size() <= TOLERATED_CHANGES
            ? List.of()
            : after.stream()
                .filter(
                    touch ->
                        past.memo()
                            .of(
                                "layout " + touch.order() + " " + touch.path(),
                                () -> String.valueOf(isReformatting(past.revision(touch))))
                            .equals("false"))
                .flatMap(touch -> past.commit(touch).stream())
                .map(Commit::shortId)
                .toList();
    return commits.size() <= TOLERATED_CHANGES
        ? Optional.empty()
        : Optional.of(
            new Evidence(
                Evidence.Kind.DRIFT,
                PathText.relative(past.root(), cited)
                    + " changed "
                    + commits.size()
                    + " times since the skill did: "
                    + Words.some(commits, 6)));
  }

  private static boolean isReformatting(History.Revision revision) {
    return !revision.before().isEmpty()
        && revision.before().replaceAll("\\s+", "").equals(revision.after().replaceAll("\\s+", ""));
  }
}
