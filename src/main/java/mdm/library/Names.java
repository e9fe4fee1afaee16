package mdm.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;

/** Finds entries by what people type, and vets the names of new ones. */
public final class Names {
  private static final int LONGEST_BYTES = 200;

  private Names() {}

  /** Drops what tab completion adds: a final slash, {@code .md} or {@code .rules.md}. */
  public static String clean(DocType type, String typed) {
    String name = typed.endsWith("/") ? typed.substring(0, typed.length() - 1) : typed;
    return type.hasFolder()
        ? PathText.withoutMd(name)
        : type.nameOf(name).or(() -> type.nameOf(name + ".md")).orElse(PathText.withoutMd(name));
  }

  /** Those whose name holds the pattern, in any case. */
  public static List<Entry> matching(List<Entry> entries, String pattern) {
    if (pattern.isEmpty()) {
      return entries;
    }
    String wanted = Words.fold(pattern);
    return entries.stream().filter(entry -> Words.fold(entry.name()).contains(wanted)).toList();
  }

  /** Those with this very name; failing that, in another case. */
  public static List<Entry> named(List<Entry> entries, String name) {
    List<Entry> exact = entries.stream().filter(entry -> spellings(entry).contains(name)).toList();
    String folded = Words.fold(name);
    return !exact.isEmpty()
        ? exact
        : entries.stream()
            .filter(entry -> spellings(entry).stream().map(Words::fold).anyMatch(folded::equals))
            .toList();
  }

  private static List<String> spellings(Entry entry) {
    List<String> spellings = new ArrayList<>(List.of(entry.name(), entry.qualifiedName()));
    entry.type().typedName(PathText.name(entry.file())).ifPresent(spellings::add);
    if (entry.hasFolder()) {
      entry.aliases().forEach(alias -> spellings.add(PathText.name(PathText.parent(alias))));
    }
    return spellings;
  }

  /** An exact name, then a path, then a unique substring. Several matches are refused. */
  public static Optional<Entry> find(
      Workspace workspace, List<Entry> entries, DocType type, String typed) {
    Optional<Entry> exact = findExactly(workspace, entries, type, typed);
    return exact.isPresent() || typed.isBlank()
        ? exact
        : single(workspace, matching(entries, clean(type, typed)), typed);
  }

  public static Optional<Entry> findExactly(
      Workspace workspace, List<Entry> entries, DocType type, String typed) {
    List<Entry> matches = named(entries, typed);
    if (matches.isEmpty()) {
      matches = named(entries, clean(type, typed));
    }
    if (matches.isEmpty() && typed.indexOf(':') > 0 && !typed.endsWith(":")) {
      Homes homes = new Homes(workspace);
      matches =
          entries.stream()
              .filter(
                  entry ->
                      Stream.of(
                              entry.name(),
                              entry.name().replaceAll("[^A-Za-z0-9_-]", "-"),
                              declared(entry))
                          .anyMatch(
                              name -> typed.equals(homes.of(entry).pluginName() + ":" + name)))
              .toList();
    }
    if (matches.isEmpty() && typed.contains("/")) {
      FileTree tree = workspace.tree();
      Path path = tree.real(workspace.environment().resolve(typed));
      matches =
          entries.stream()
              .filter(
                  entry ->
                      tree.real(entry.file()).equals(path) || tree.real(entry.root()).equals(path))
              .toList();
    }
    return single(workspace, matches, typed);
  }

  public static Entry require(
      Workspace workspace, List<Entry> entries, DocType type, String typed) {
    return find(workspace, entries, type, typed)
        .or(
            () ->
                single(
                    workspace,
                    entries.stream()
                        .filter(entry -> !typed.isEmpty() && declared(entry).equals(typed))
                        .toList(),
                    typed))
        .orElseThrow(() -> unknown(entries, type, typed));
  }

  /** For commands that move things, where a lucky substring must not pick the victim. */
  public static Entry requireExactly(
      Workspace workspace, List<Entry> entries, DocType type, String typed) {
    return findExactly(workspace, entries, type, typed)
        .orElseThrow(() -> unknown(entries, type, typed));
  }

  public static Refusal unknown(List<Entry> entries, DocType type, String typed) {
    List<String> partial =
        typed.isBlank() ? List.of() : matching(entries, typed).stream().map(Entry::name).toList();
    return new Refusal(
        "no " + type.noun() + " is named '" + typed + "'",
        !partial.isEmpty()
            ? "give the whole name: " + Words.some(partial, 5)
            : nearMiss(entries, typed)
                .map(entry -> "did you mean '" + entry.name() + "'?")
                .orElse("see the names with: mdm " + type.name() + " list"));
  }

  private static Optional<Entry> single(Workspace workspace, List<Entry> matches, String typed) {
    if (matches.size() > 1) {
      boolean sameNames = matches.stream().map(Entry::name).distinct().count() < matches.size();
      throw new Refusal(
          "'" + typed + "' matches " + matches.size() + " names:",
          matches.stream()
              .map(
                  entry -> entry.name() + (sameNames ? "  " + workspace.display(entry.root()) : ""))
              .toList(),
          sameNames ? "give the path of the one you mean" : "type more of the name");
    }
    return matches.stream().findFirst();
  }

  /** The cleaned name, once it is known to stay in its folder and to be loadable. */
  public static String forNew(Conventions host, DocType type, String typed) {
    String name = clean(type, typed);
    faultOf(host, type, name)
        .ifPresent(
            fault -> {
              throw new Refusal(
                  "'" + typed + "' cannot be the name of a " + type.noun() + ": " + fault,
                  "use letters, digits, dots, hyphens and underscores, as in changelog-entry");
            });
    return name;
  }

  private static Optional<String> faultOf(Conventions host, DocType type, String name) {
    if (name.contains("/") || name.contains("\\") || name.equals("..")) {
      return Optional.of("it would leave the library or nest inside it");
    }
    if (name.isBlank()) {
      return Optional.of("it is empty");
    }
    if (name.startsWith(".") || name.startsWith("-")) {
      return Optional.of("it starts with '" + name.charAt(0) + "'");
    }
    if (name.getBytes(UTF_8).length > LONGEST_BYTES) {
      return Optional.of("it is too long for a file name");
    }
    if (type.isSkill() && host.reserves(name)) {
      return Optional.of("the host reserves it");
    }
    if (FileTree.isMachineFolder(name) || name.equals(Discovery.ARCHIVE)) {
      return Optional.of("mdm never looks in a folder of that name");
    }
    return host.whyUnloadable(name);
  }

  private static String declared(Entry entry) {
    return entry.document().fields().text("name");
  }

  /** The entry whose name, with or without its topic, is a slip or two from what was typed. */
  public static Optional<Entry> nearMiss(List<Entry> entries, String typed) {
    Map<String, Entry> bySpelling = new LinkedHashMap<>();
    entries.forEach(entry -> bySpelling.putIfAbsent(entry.name(), entry));
    entries.forEach(
        entry ->
            bySpelling.putIfAbsent(entry.name().substring(entry.name().indexOf('.') + 1), entry));
    return Words.nearest(typed, bySpelling.keySet(), typed.length() < 4 ? 1 : 2)
        .map(bySpelling::get);
  }

  /** The form of a skill's name that every host takes; a topic.action name stays as it is. */
  public static String suggested(String typed) {
    return Words.lower(
            Normalizer.normalize(typed.strip(), Normalizer.Form.NFD)
                .replaceAll("(?<=[A-Za-z])\\p{M}+", "")
                .replaceAll("(?<=[a-z])(?=[A-Z])", "-"))
        .replaceAll("[^\\p{L}\\p{N}\\p{M}._]+", "-")
        .replaceAll("^[-._]+|[-._]+$", "");
  }
}
