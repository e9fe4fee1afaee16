package mdm.prune;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.prune.Evidence.Kind;
import mdm.prune.code.Lost;
import mdm.prune.code.LostFlags;
import mdm.reference.judge.Stale;
import mdm.reference.judge.Verdict;
import mdm.reference.resolve.Site;

/** The dead citations of skills: what validate finds, and the flags that scripts have lost. */
final class Rot {
  private static final Pattern OF_THE_LIBRARY =
      Pattern.compile("(.*/)?(SKILL\\.md|[^/]*\\.rules\\.md)|(.*/)?(skills|references|assets)/.*");

  private final FileTree tree;
  private final Map<Path, List<Stale>> staleByFile;
  private final Map<Entry, List<Evidence>> lostFlags = new HashMap<>();

  /**
   * {@code sites} are the Markdown files of the skills that speak of the repository around them.
   */
  Rot(
      Workspace workspace,
      Histories histories,
      List<Site> sites,
      Map<Path, List<Stale>> staleByFile) {
    tree = workspace.tree();
    this.staleByFile = staleByFile;
    Map<History, List<Site>> byRepository = new LinkedHashMap<>();
    sites.forEach(
        site ->
            histories
                .of(site.file())
                .ifPresent(
                    history ->
                        byRepository
                            .computeIfAbsent(history, unused -> new ArrayList<>())
                            .add(site)));
    byRepository.forEach((history, own) -> LostFlags.in(tree, history, own).forEach(this::add));
  }

  private void add(Lost lost) {
    Document document = lost.site().document();
    lostFlags
        .computeIfAbsent(requireNonNull(lost.site().owner()), unused -> new ArrayList<>())
        .add(
            new Evidence(
                Kind.LOST_FLAG,
                lost.message(),
                new Evidence.Place(
                    document.path(), document.lines().lineOf(lost.span().start()), true, false)));
  }

  /**
   * Deleted files are the skill's subject if SKILL.md itself cites them, they are at least half of
   * the project's files that it cites, and nobody has worked on it since they went.
   *
   * @param living how many files of the project it cites that are there
   */
  List<Evidence> of(Entry skill, int living, Instant lastChange) {
    Predicate<Stale> subject =
        found ->
            found.reason().verdict() == Verdict.ERROR
                && found.kind() == Stale.Kind.DELETED
                && skill.document().text().contains(found.target())
                && found.commit() != null
                && !found.commit().time().isBefore(lastChange)
                && !OF_THE_LIBRARY.matcher(found.target()).matches();
    Map<Path, List<Stale>> stale = new LinkedHashMap<>();
    Stream.concat(Stream.of(skill.file()), skill.bundledFiles().stream())
        .filter(file -> staleByFile.containsKey(tree.real(file)))
        .forEach(
            file ->
                stale.put(
                    file,
                    staleByFile.getOrDefault(tree.real(file), List.of()).stream()
                        .filter(Rot::isSure)
                        .toList()));
    long deleted =
        stale.values().stream()
            .flatMap(List::stream)
            .filter(subject)
            .map(Stale::target)
            .distinct()
            .count();
    long moved =
        stale.values().stream()
            .flatMap(List::stream)
            .filter(found -> found.kind() == Stale.Kind.MOVED)
            .map(Stale::target)
            .distinct()
            .count();
    Map<String, Evidence> facts = new LinkedHashMap<>();
    stale.forEach(
        (file, inFile) -> {
          Document document =
              file.equals(skill.file())
                  ? skill.document()
                  : Document.read(tree, file, Limits.SKILL_BYTES);
          for (Stale found : inFile) {
            boolean isSubject =
                subject.test(found) && deleted >= living + moved && !isBundled(skill, found);
            Kind kind = kindOf(found, isSubject);
            boolean run = found.kind() == Stale.Kind.TASK || FileKinds.isScript(found.target());
            facts.putIfAbsent(
                found.message(),
                new Evidence(
                    kind,
                    found.message()
                        + (found.suggestion() == null
                            ? ""
                            : (found.certain() ? "; it is now '" : "; perhaps '")
                                + found.suggestion()
                                + "'"),
                    new Evidence.Place(
                        file,
                        document.lines().lineOf(found.span().start()),
                        run,
                        found.certain() && !found.edits().isEmpty())));
          }
        });
    return Stream.concat(facts.values().stream(), lostFlags.getOrDefault(skill, List.of()).stream())
        .toList();
  }

  private static Kind kindOf(Stale found, boolean isSubject) {
    if (found.kind() == Stale.Kind.IDENTIFIER) {
      return Kind.LOST_IDENTIFIER;
    }
    if (found.certain() || found.kind() == Stale.Kind.MOVED) {
      return Kind.MOVED_REFERENCE;
    }
    return isSubject ? Kind.DELETED_SUBJECT : Kind.BROKEN_REFERENCE;
  }

  /** A link that counts from the skill's folder named one of its own pages, and no subject. */
  private static boolean isBundled(Entry skill, Stale found) {
    return PathText.isMarkdown(found.target())
        && !found.target().startsWith("../")
        && skill.document().text().contains("](" + found.target());
  }

  /** A guess is validate's to mention, and no reason to spend a team's time. */
  private static boolean isSure(Stale found) {
    return found.reason().verdict() == Verdict.ERROR
        || found.commit() != null
        || found.kind() == Stale.Kind.TASK
        || found.kind() == Stale.Kind.IDENTIFIER;
  }
}
