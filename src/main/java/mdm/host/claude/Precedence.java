package mdm.host.claude;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import mdm.host.Conflict;
import mdm.host.other.OtherHost;
import mdm.io.Hashes;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Origin;
import mdm.library.Scope;
import org.jspecify.annotations.Nullable;

/** Applies the host's rules of precedence to a catalogue. */
final class Precedence {
  private static final Comparator<Entry> PRECEDENCE =
      Comparator.comparing((Entry entry) -> entry.origin().isCommand())
          .thenComparing(entry -> entry.origin().scope());

  private final ClaudeCatalogue catalogue;
  private final List<Conflict> found = new ArrayList<>();

  private Precedence(ClaudeCatalogue catalogue) {
    this.catalogue = catalogue;
  }

  static List<Conflict> in(ClaudeCatalogue catalogue) {
    Precedence conflicts = new Precedence(catalogue);
    List<Entry> loaded =
        catalogue.entries().stream()
            .filter(entry -> catalogue.isTooDeep(entry) || catalogue.whyNotLoaded(entry).isEmpty())
            .toList();
    groups(loaded, catalogue::namespace).values().forEach(conflicts::within);
    conflicts.synced(loaded);
    conflicts.found.sort(Comparator.comparing(Conflict::name).thenComparing(Conflict::kind));
    return conflicts.found;
  }

  private static Map<String, List<Entry>> groups(List<Entry> entries, Function<Entry, String> key) {
    return entries.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private void within(List<Entry> namespace) {
    List<Entry> standing = new ArrayList<>();
    groups(namespace, Entry::name)
        .forEach((name, rivals) -> standing.add(sameFolderName(name, rivals)));

    Map<String, List<Entry>> claims = groups(standing, Entry::name);
    for (Entry entry :
        standing.stream()
            .filter(entry -> catalogue.alias(entry).isPresent())
            .sorted(Comparator.comparing(catalogue::position))
            .toList()) {
      catalogue
          .declaredName(entry)
          .filter(name -> entry.isSkill() && !name.equals(entry.name()))
          .ifPresent(name -> claims.computeIfAbsent(name, unused -> new ArrayList<>()).add(entry));
    }
    claims.forEach(
        (name, rivals) -> {
          if (rivals.size() > 1) {
            Entry last = rivals.get(rivals.size() - 1);
            Entry owner = rivals.get(0);
            add(
                name,
                Conflict.Kind.DUPLICATE_NAME,
                owner,
                rivals.subList(1, rivals.size()),
                false,
                "/"
                    + name
                    + " goes to '"
                    + owner.name()
                    + "', and the rest answer only to their folders' names; "
                    + OtherHost.doing(OtherHost.keepingOneOfAName(), "keep")
                    + " just one of them",
                "change 'name' in "
                    + path(last.file())
                    + ": mdm edit "
                    + Words.shellWord(path(last.root()))
                    + scopeFlag(last));
          }
          Entry first = rivals.get(0);
          if (catalogue.plugin(first).isEmpty() && first.origin().prefix().isEmpty()) {
            Facts.ownerOf(name).ifPresent(builtIn -> builtIn(name, builtIn, first));
          }
        });
    groups(standing, entry -> Words.fold(entry.name())).values().stream()
        .filter(rivals -> rivals.size() > 1)
        .forEach(
            rivals ->
                add(
                    rivals.get(0).name(),
                    Conflict.Kind.CASE,
                    null,
                    rivals,
                    false,
                    "the names differ only by case, and on macOS and Windows one folder cannot hold"
                        + " both",
                    rename(rivals.get(1))));
  }

  /** A folder takes the name from the host's own command, and a {@code name} field does not. */
  private void builtIn(String name, String owner, Entry entry) {
    if (entry.name().equals(name)) {
      add(
          name,
          Conflict.Kind.BUILT_IN,
          entry,
          List.of(),
          false,
          "it hides the host's " + owner + " /" + name,
          "if you want both: " + rename(entry));
    }
  }

  /** Returns the entry that is left standing. Within a scope, the nearest folder came first. */
  private Entry sameFolderName(String name, List<Entry> rivals) {
    if (rivals.size() == 1) {
      return rivals.get(0);
    }
    boolean commandsFirst = !catalogue.plugin(rivals.get(0)).isEmpty();
    Comparator<Entry> precedence =
        commandsFirst ? Comparator.comparing(Entry::isSkill) : PRECEDENCE;
    List<Entry> ranked =
        rivals.stream().sorted(precedence.thenComparing(catalogue::isTooDeep)).toList();
    Entry best = ranked.get(0);
    List<Entry> tied =
        ranked.stream()
            .filter(
                entry ->
                    entry.equals(best)
                        || (precedence.compare(entry, best) == 0
                            && entry.isSkill()
                            && !(catalogue.isInHostLibrary(entry)
                                && catalogue.isInHostLibrary(best))))
            .toList();
    if (tied.size() > 1) {
      add(
          name,
          Conflict.Kind.DUPLICATE_NAME,
          null,
          tied,
          true,
          "two folders of one scope have this name, and only one of them can be installed under it",
          rename(tied.get(1)));
    }
    groups(
            ranked.stream()
                .filter(
                    entry ->
                        !tied.contains(entry)
                            && !catalogue.isTooDeep(entry)
                            && !catalogue.isTooDeep(best))
                .toList(),
            entry -> String.valueOf(entry.isSkill() != best.isSkill()))
        .values()
        .forEach(losers -> shadow(name, best, losers));
    return best;
  }

  private void shadow(String name, Entry winner, List<Entry> losers) {
    boolean mixed = losers.get(0).isSkill() != winner.isSkill();
    List<String> beaten =
        losers.stream()
            .map(loser -> loser.origin().scope())
            .filter(scope -> scope != winner.origin().scope())
            .distinct()
            .map(Scope::id)
            .toList();
    String why =
        beaten.isEmpty()
            ? "the folder nearest to where the host starts wins"
            : winner.origin().scope().id() + " beats " + String.join(" and ", beaten);
    if (mixed) {
      why =
          winner.isSkill()
              ? "a skill beats a command file of the same name"
              : "in a plugin, a command file beats a skill of the same name";
    }
    // The project's copy is everyone's, so it comes first.
    String remedy =
        same(winner, losers)
                && winner.isSkill()
                && !winner.origin().isReadOnly()
                && losers.size() == 1
                && !beaten.isEmpty()
            ? "mdm archive " + Words.shellWord(name) + scopeFlag(winner)
            : losers.stream()
                .sorted(PRECEDENCE.reversed())
                .map(this::rename)
                .collect(joining("; and "));
    add(
        name,
        mixed ? Conflict.Kind.COMMAND : Conflict.Kind.SHADOWED,
        winner,
        losers,
        true,
        why,
        remedy);
  }

  private void synced(List<Entry> loaded) {
    Function<Entry, String> loosely =
        entry ->
            Words.fold(Normalizer.normalize(entry.name(), Normalizer.Form.NFKC))
                .replaceAll("\\s", "");
    for (Entry synced : loaded) {
      if (synced.origin().kind() == Origin.Kind.SYNCED) {
        loaded.stream()
            .filter(
                other ->
                    other.origin().prefix().isEmpty()
                        && loosely.apply(other).equals(loosely.apply(synced)))
            .min(PRECEDENCE)
            .ifPresent(
                winner ->
                    add(
                        synced.name(),
                        Conflict.Kind.SYNCED,
                        winner,
                        List.of(synced),
                        false,
                        "anything beats a synced skill, which stays at /" + synced.qualifiedName(),
                        "if you want the short name for it: " + rename(winner)));
      }
    }
  }

  private void add(
      String name,
      Conflict.Kind kind,
      @Nullable Entry winner,
      List<Entry> losers,
      boolean unreachable,
      String why,
      String remedy) {
    found.add(
        new Conflict(
            name,
            kind,
            winner,
            losers,
            unreachable,
            !losers.isEmpty() && same(winner == null ? losers.get(0) : winner, losers),
            why,
            remedy));
  }

  private boolean same(Entry one, List<Entry> others) {
    Map<String, String> content = content(one);
    return others.stream().allMatch(other -> content(other).equals(content));
  }

  private Map<String, String> content(Entry entry) {
    Map<String, String> hashes =
        new HashMap<>(Map.of("", entry.document().text().replace("\r\n", "\n")));
    for (Path file : entry.bundledFiles()) {
      String hash;
      try {
        hash = Hashes.of(catalogue.workspace().tree().read(file, Limits.DOCUMENT_BYTES));
      } catch (IOException e) {
        hash = file.toString();
      }
      hashes.put(PathText.relative(entry.folder(), file), hash);
    }
    return hashes;
  }

  private String rename(Entry entry) {
    if (entry.origin().isReadOnly()) {
      return "ask whoever maintains " + path(entry.root()) + " to rename it";
    }
    return entry.isSkill()
        ? "mdm rename " + Words.shellWord(path(entry.root())) + " NEW-NAME" + scopeFlag(entry)
        : "mv "
            + Words.shellWord(path(entry.file()))
            + " "
            + Words.shellWord(path(entry.file().resolveSibling("NEW-NAME.md")));
  }

  private String scopeFlag(Entry entry) {
    return entry.file().startsWith(catalogue.workspace().library())
        ? (catalogue.workspace().chosen() == null
            ? ""
            : " --dir " + Words.shellWord(path(catalogue.workspace().library())))
        : " --scope " + entry.origin().scope().id();
  }

  private String path(Path path) {
    return catalogue.workspace().display(path);
  }
}
