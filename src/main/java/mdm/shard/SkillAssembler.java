package mdm.shard;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;

/**
 * Plans {@code assemble NAME}: each moved section goes back in place of the line that points to it.
 */
public final class SkillAssembler {
  /** A section's file, and the line of SKILL.md that links to it. */
  private record Stub(Pieces section, Span line, boolean unedited) {}

  private final Shelf shelf;
  private final Manifest manifest;
  private final Path file;
  private final Path folder;
  private final Joiner joiner;
  private final List<Stub> stubs = new ArrayList<>();

  SkillAssembler(Shelf shelf, Manifest manifest, Path file) {
    this.shelf = shelf;
    this.manifest = manifest;
    this.file = file;
    folder = file.resolveSibling(SkillSplitter.FOLDER);
    joiner = new Joiner(file, file, true, shelf.workspace().tree(), shelf.workspace().notices());
  }

  public static Outcome plan(Workspace workspace, Entry skill) {
    Path file =
        workspace.tree().real(skill.writable().folder()).resolve(PathText.name(skill.file()));
    Manifest manifest =
        Manifest.read(workspace.tree(), file.resolveSibling(SkillSplitter.FOLDER))
            .filter(Manifest::skill)
            .orElseThrow(
                () ->
                    new Refusal(
                        "'"
                            + skill.name()
                            + "' was not sharded by mdm: it has no "
                            + SkillSplitter.FOLDER
                            + "/"
                            + Manifest.FILE,
                        "to join a folder of shards, give its path"));
    try {
      // What is replaced must be the very bytes that were joined, so they are read once.
      Map<Path, byte[]> read = new HashMap<>();
      for (Path path :
          Stream.concat(
                  Stream.of(file),
                  Stream.concat(
                          Stream.of(Manifest.FILE),
                          manifest.parts().stream().map(Manifest.Part::file))
                      .map(file.resolveSibling(SkillSplitter.FOLDER)::resolve))
              .toList()) {
        if (workspace.tree().isTaken(workspace.tree().spelled(path))) {
          read.put(
              path, workspace.tree().read(workspace.tree().spelled(path), Limits.DOCUMENT_BYTES));
        }
      }
      return new SkillAssembler(new Shelf(workspace, manifest, read), manifest, file).plan();
    } catch (IOException e) {
      throw Refusal.of("cannot read the sections of '" + skill.name() + "'", e);
    }
  }

  private Outcome plan() {
    TextFile text = join();
    byte[] joined = text.bytes();
    FileTree tree = shelf.workspace().tree();
    Set<Path> gone = stubs.stream().map(stub -> stub.section().file()).collect(Collectors.toSet());
    Set<Path> reached = new TreeSet<>();
    stubs.stream()
        .map(Stub::section)
        .forEach(
            section ->
                reached.addAll(
                    Links.reached(tree, section.file(), section.text(), section.links())));
    Stream.concat(Stream.of(file), gone.stream()).map(tree::real).forEach(reached::remove);
    Links.prove(shelf.workspace(), folder, reached, Stream.of(new Document(file, text)));
    Inbound inbound =
        new Inbound(
            shelf.workspace(),
            PathText.parent(file),
            Stream.concat(Stream.of(file), gone.stream()).collect(Collectors.toSet()),
            Stream.concat(Stream.of(DocType.SKILL_FILE), gone.stream().map(PathText::name))
                .toList());
    Plan plan =
        new Plan(shelf.workspace().tree(), List.of(PathText.parent(file), inbound.root()))
            .replace(file, requireNonNull(shelf.planned().get(file)), joined);
    Stream.concat(gone.stream().sorted(), Stream.of(folder.resolve(Manifest.FILE)))
        .forEach(
            path -> plan.delete(tree.spelled(path), requireNonNull(shelf.planned().get(path))));
    int repointed =
        inbound.repoint(
            plan,
            other -> manifest.inbound().getOrDefault(PathText.relative(folder, other), List.of()),
            (from, written, target, spellings) ->
                spellings
                    .recall(written)
                    .or(
                        () ->
                            gone.contains(target)
                                ? joiner
                                    .fragment(target, Address.of(written))
                                    .map(fragment -> Rewrites.address(from, file) + fragment)
                                : Optional.empty()));
    return new Outcome(
        plan.removeIfEmpty(folder),
        folder,
        file,
        stubs.stream()
            .map(
                stub ->
                    new Outcome.Shard(
                        stub.section().file(),
                        stub.section().headings().isEmpty()
                            ? ""
                            : stub.section().headings().get(0).title()))
            .toList(),
        repointed,
        List.of());
  }

  TextFile join() {
    TextFile content = shelf.readFor(manifest.encoding(), file);
    Pieces host = Pieces.of(file, content, manifest.host());
    String text = host.text();
    manifest.parts().forEach(part -> findStub(host, part));
    stubs.sort(Comparator.comparingInt(stub -> stub.line().start()));
    int from = 0;
    Joiner.Seam seam = Joiner.Seam.AS_IS;
    for (Stub stub : stubs) {
      int start = stub.line().start();
      int next = Lines.next(text, start);
      int blankBefore = Lines.beforeEnding(text, start);
      int keptTo =
          !stub.unedited()
              ? next
              : start > 0 && Lines.startOf(text, blankBefore) == blankBefore ? blankBefore : start;
      joiner.add(host, new Span(from, Math.max(from, keptTo)), 0, seam);

      Pieces section = stub.section();
      boolean sameTitle =
          !section.headings().isEmpty()
              && section.headings().get(0).span().start() == 0
              && section
                  .added(SkillSplitter.TITLE)
                  .equals(
                      Optional.of(Inserts.hash(Anchors.plain(section.headings().get(0).title()))));
      joiner.add(
          section,
          new Span(
              sameTitle ? Lines.next(section.text(), section.headings().get(0).span().end()) : 0,
              section.text().length()),
          section.shift(manifest.level()),
          sameTitle ? Joiner.Seam.NEW_LINE : Joiner.Seam.BLANK_LINE);
      boolean last =
          text.substring(next).isBlank()
              || host.insert(Inserts.DEFINITIONS)
                  .filter(insert -> insert.whole().equals(new Span(next, text.length())))
                  .isPresent();
      from = !last && Lines.endOf(text, next) == next ? Lines.next(text, next) : next;
      if (!last) {
        Shelf.requireClosed(shelf.workspace(), section);
      }
      seam =
          last
              ? Joiner.Seam.AS_IS
              : section.isEdited() ? Joiner.Seam.BLANK_LINE : Joiner.Seam.NEW_LINE;
    }
    joiner.add(host, new Span(from, text.length()), 0, seam);
    return shelf.saved(joiner.join(), content);
  }

  private void findStub(Pieces host, Manifest.Part part) {
    Path section = folder.resolve(part.file());
    String text = host.text();
    Predicate<Span> unedited =
        line -> Inserts.hash(line.of(text)).equals(part.added().get(SkillSplitter.POINTER));
    Predicate<Span> underItsHeading =
        line -> {
          int above = Span.lastStartingBy(host.headings(), Markdown.Heading::span, line.start());
          return above >= 0
              && Inserts.hash(Anchors.plain(host.headings().get(above).title()))
                  .equals(part.added().get(SkillSplitter.TITLE));
        };
    List<Span> lines =
        host.links().stream()
            .filter(
                link -> Address.of(link.span().of(text)).target(file).equals(Optional.of(section)))
            .map(link -> Lines.around(text, link.span().start()))
            .toList();
    Optional<Span> line =
        lines.stream()
            .filter(unedited)
            .findFirst()
            .or(() -> lines.stream().filter(underItsHeading).findFirst())
            .or(() -> lines.stream().findFirst());
    if (line.isPresent()) {
      stubs.add(
          new Stub(
              Pieces.of(section, shelf.readFor(manifest.encoding(), section), part),
              line.get(),
              unedited.test(line.get())));
    } else if (shelf.planned().containsKey(section)) {
      shelf
          .workspace()
          .notices()
          .warn("SKILL.md no longer links to " + part.file() + ", so that file stays where it is");
    }
  }
}
