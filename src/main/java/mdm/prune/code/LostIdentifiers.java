package mdm.prune.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.git.Contents;
import mdm.git.History;
import mdm.git.Memo;
import mdm.io.FileTree;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Workspace;
import mdm.reference.cite.Cue;
import mdm.reference.resolve.Site;

/**
 * Finds the identifiers in code spans that were declared when a skill cited them, and are nowhere
 * now.
 */
public final class LostIdentifiers {
  private static final Pattern CODE = Pattern.compile("[\\w.:#@&<>()\\[\\], !]+");
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?<![\\w<])(?=\\w*(?:[a-z][A-Z]|[A-Za-z\\d]_[A-Za-z]))[A-Za-z_]\\w{4,}+(?!\\.\\w{1,4}$)");
  private static final Pattern GUIDE_TO_CHANGES = Pattern.compile("(?i)upgrad|migrat|changelog");
  private static final Pattern OLD = Pattern.compile("(?i)\\b(legacy|deprecated)\\b");
  private static final long LARGEST_FILE = 2 << 20;

  private record Cited(Site site, Span span, String name) {}

  private final History history;
  private final FileTree tree;

  private LostIdentifiers(Workspace workspace, History history) {
    this.history = history;
    tree = workspace.tree();
  }

  public static List<Lost> in(Workspace workspace, History history, List<Site> sites) {
    return new LostIdentifiers(workspace, history).find(sites);
  }

  private List<Lost> find(List<Site> sites) {
    List<Cited> cited = new ArrayList<>();
    for (Site site : sites) {
      Set<String> seen = new HashSet<>();
      for (Markdown.CodeSpan code :
          GUIDE_TO_CHANGES.matcher(PathText.relative(site.skills(), site.file())).find()
              ? List.<Markdown.CodeSpan>of()
              : site.document().markdown().codeSpans()) {
        Matcher word =
            IDENTIFIER
                .matcher(site.document().text())
                .region(code.span().start(), code.span().end());
        while (CODE.matcher(code.text()).matches() && word.find()) {
          if (seen.add(word.group())) {
            cited.add(new Cited(site, new Span(word.start(), word.end()), word.group()));
          }
        }
      }
    }
    Memo memo = history.memo();
    List<Cited> unknown = cited.stream().filter(one -> memo.get(key(one)).isEmpty()).toList();
    Map<String, String> declarers = unknown.isEmpty() ? Map.of() : declarers(unknown);
    unknown.forEach(one -> memo.put(key(one), declarers.getOrDefault(key(one), "")));
    return cited.stream()
        .flatMap(
            one ->
                memo
                    .get(key(one))
                    .filter(file -> !file.isEmpty() && !isKnownToBeOld(one))
                    .flatMap(file -> lost(one, file))
                    .stream())
        .toList();
  }

  private String key(Cited cited) {
    return cited.name() + " " + PathText.relative(history.root(), cited.site().file());
  }

  private static boolean isKnownToBeOld(Cited cited) {
    String text = cited.site().document().text();
    return Cue.at(cited.site().document(), cited.span()) == Cue.NEGATIVE
        || OLD.matcher(Lines.around(text, cited.span().start(), 120).of(text)).find();
  }

  /** For each name that is nowhere now, the file that declared it when the skill first held it. */
  private Map<String, String> declarers(List<Cited> cited) {
    Set<String> absent = absent(cited.stream().map(Cited::name).collect(Collectors.toSet()));
    Map<History.Touch, List<Cited>> byBirth = new HashMap<>();
    Map<Integer, History.Touch> moments = new HashMap<>();
    for (Cited one : cited) {
      if (absent.contains(one.name())) {
        history
            .contents()
            .firstHolding(one.site().file(), one.name())
            .ifPresent(
                birth ->
                    byBirth
                        .computeIfAbsent(
                            moments.computeIfAbsent(birth.order(), unused -> birth),
                            unused -> new ArrayList<>())
                        .add(one));
      }
    }
    CodeWords words = new CodeWords(absent);
    Map<String, Set<String>> byContent = new HashMap<>();
    Map<String, String> declarers = new HashMap<>();
    byBirth.forEach(
        (birth, born) ->
            history
                .contents()
                .changedSince(birth, CodeWords::isProduct, code -> words.in(code, true), byContent)
                .forEach(
                    (file, names) ->
                        born.stream()
                            .filter(one -> names.contains(one.name()))
                            .forEach(
                                one ->
                                    declarers.putIfAbsent(
                                        key(one), PathText.relative(history.root(), file)))));
    return declarers;
  }

  private Set<String> absent(Set<String> names) {
    CodeWords words = new CodeWords(names);
    Set<String> absent = new HashSet<>(names);
    List<Path> sources =
        history.contents().files().stream()
            .filter(file -> CodeWords.isSource(PathText.name(file)))
            .toList();
    Parallel.map(
            sources,
            file -> {
              try {
                return words.in(tree.scan(file, LARGEST_FILE), false);
              } catch (IOException e) {
                return words.in(history.committedText(file).getBytes(UTF_8), false);
              }
            })
        .forEach(absent::removeAll);
    return absent;
  }

  private Optional<Lost> lost(Cited cited, String file) {
    Pattern word = Pattern.compile("\\b" + cited.name() + "\\b");
    return history
        .contents()
        .firstHolding(cited.site().file(), cited.name())
        .flatMap(
            birth ->
                history
                    .contents()
                    .lossSince(
                        history.root().resolve(file), birth, text -> word.matcher(text).find()))
        .map(
            loss ->
                new Lost(
                    cited.site(),
                    cited.span(),
                    false,
                    "`"
                        + cited.name()
                        + "` is nowhere now; it left "
                        + file
                        + " "
                        + loss.when()
                        + successor(cited.name(), loss),
                    loss.commit()));
  }

  private static String successor(String name, Contents.Loss loss) {
    Set<String> before = CodeWords.declaredIn(loss.before());
    Set<String> after = CodeWords.declaredIn(loss.after());
    List<String> added =
        after.stream()
            .filter(other -> !before.contains(other) && IDENTIFIER.matcher(other).matches())
            .sorted()
            .toList();
    boolean swapped =
        added.size() == 1
            && before.stream()
                .filter(other -> !after.contains(other))
                .toList()
                .equals(List.of(name));
    return (swapped ? Optional.of(added.get(0)) : Words.nearest(name, added, name.length() / 3))
        .map(other -> ", which added `" + other + "`")
        .orElse("");
  }
}
