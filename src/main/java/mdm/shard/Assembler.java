package mdm.shard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.Encoding;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Change;
import mdm.io.write.Modes;
import mdm.io.write.Plan;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/** Plans {@code assemble DIR}: one document from the shards, in the order of index.md. */
public final class Assembler {
  /** The document, the shards that it was made of, and what else their links reach. */
  record Joined(TextFile content, List<Outcome.Shard> shards, Lazy<Set<Path>> reached) {}

  private Assembler() {}

  /** Whether the folder holds the sections of a skill, which are joined by the skill's name. */
  public static boolean holdsSkillSections(FileTree tree, Path folder) {
    return Manifest.read(tree, folder).filter(Manifest::skill).isPresent();
  }

  /** Without a file, the document goes back where it came from, or beside the folder. */
  public static Outcome plan(Workspace workspace, Path given, @Nullable Path file, boolean force) {
    FileTree tree = workspace.tree();
    Path folder = tree.real(given);
    if (!tree.isFile(folder.resolve(Index.FILE))) {
      throw new Refusal(
          workspace.display(given) + " has no " + Index.FILE,
          "add one that lists the files in order, as in: - [Intro](intro.md)");
    }
    Manifest manifest = Manifest.read(tree, folder).orElse(null);
    Path origin =
        manifest != null
            ? workspace.environment().resolve(folder, manifest.source())
            : file != null ? file : folder.resolveSibling(PathText.name(folder) + ".md");
    Path output = file != null ? file : origin;
    Joined joined = join(new Shelf(workspace, manifest, Map.of()), folder, origin);

    Set<Path> listed =
        joined.shards().stream().map(Outcome.Shard::file).collect(Collectors.toSet());
    if (listed.contains(tree.real(output))
        || tree.real(output).equals(folder.resolve(Index.FILE))) {
      throw new Refusal(
          workspace.display(output) + " is one of the shards",
          "give a file outside " + workspace.display(folder));
    }
    List<String> unlisted =
        tree.list(folder).stream()
            .filter(
                name ->
                    PathText.isMarkdown(name)
                        && !name.equals(Index.FILE)
                        && !listed.contains(folder.resolve(name))
                        && !listed.contains(folder.resolve(Words.composed(name)))
                        && !folder.resolve(name).equals(output))
            .toList();
    if (!unlisted.isEmpty()) {
      workspace
          .notices()
          .warn(
              "left out, because "
                  + Index.FILE
                  + " does not list them: "
                  + Words.some(unlisted, 10));
    }

    Set<Path> reached = joined.reached().get();
    reached.remove(tree.real(origin));
    Links.prove(workspace, folder, reached, Stream.of(new Document(origin, joined.content())));
    List<String> lost =
        PathText.parent(output).equals(PathText.parent(origin))
            ? List.of()
            : Links.lost(tree, reached, Stream.of(new Document(output, joined.content()))).stream()
                .map(workspace::display)
                .toList();
    if (!lost.isEmpty()) {
      workspace
          .notices()
          .warn(
              "its links count from "
                  + workspace.display(PathText.parent(origin))
                  + ", so from "
                  + workspace.display(output)
                  + " they do not reach "
                  + Words.some(lost, 10));
    }
    // A manifest may come with a clone, so it has a say only within the project.
    Plan plan =
        new Plan(
                tree,
                file != null ? List.of(file) : List.of(workspace.root(), PathText.parent(folder)))
            .write(
                output,
                joined.content().bytes(),
                Modes.commonTo(
                    Stream.concat(
                            Stream.of(folder.resolve(Index.FILE)),
                            listed.stream().map(tree::spelled))
                        .toList()));
    if (!force && plan.changes().stream().anyMatch(Change.Replace.class::isInstance)) {
      throw new Refusal(
          workspace.display(output) + " exists and differs from the assembled text",
          "see the difference with --force --dry-run; then use --force, or give another file");
    }
    return new Outcome(plan, folder, output, joined.shards(), 0, List.of());
  }

  /** Addresses are made relative to {@code origin}, the place of the original. */
  static Joined join(Shelf shelf, Path folder, Path origin) {
    Workspace workspace = shelf.workspace();
    Manifest manifest = shelf.manifest();
    Map<Path, Integer> positions = new HashMap<>();
    List<Manifest.Part> parts = manifest == null ? List.of() : manifest.parts();
    for (int i = 0; i < parts.size(); i++) {
      positions.put(folder.resolve(parts.get(i).file()), i);
    }
    Path indexFile = folder.resolve(Index.FILE);
    TextFile indexText =
        manifest == null ? shelf.read(indexFile) : shelf.readFor(manifest.encoding(), indexFile);
    Encoding encoding = manifest == null ? indexText.encoding() : manifest.encoding();
    Pieces host = Pieces.of(indexFile, indexText, manifest == null ? null : manifest.host());
    Index index = Index.read(host);
    if (index.files().isEmpty()) {
      throw new Refusal(
          workspace.display(indexFile) + " lists no Markdown file of its folder",
          "list the files in order, as in: - [Intro](intro.md)");
    }

    Joiner joiner =
        new Joiner(origin, indexFile, manifest != null, workspace.tree(), workspace.notices());
    index.before().forEach(span -> joiner.add(host, span, 0, Joiner.Seam.NEW_LINE));
    List<Pieces> shards =
        Parallel.map(
            index.files(),
            file ->
                Pieces.of(
                    file,
                    shelf.readFor(encoding, file),
                    positions.containsKey(file) ? parts.get(positions.get(file)) : null));
    Pieces previous = host;
    int expected = index.before().size() == 1 ? 0 : -1;
    for (Pieces shard : shards) {
      Shelf.requireClosed(workspace, previous);
      int position = positions.getOrDefault(shard.file(), -2);
      boolean fragile =
          previous.endsInHtml()
              || (!shard.headings().isEmpty() && shard.headings().get(0).setext());
      joiner.add(
          shard,
          shard.all(),
          shard.shift(manifest == null ? 2 : manifest.level()),
          position == expected && !(fragile && previous.isEdited())
              ? Joiner.Seam.NEW_LINE
              : Joiner.Seam.BLANK_LINE);
      previous = shard;
      expected = position + 1;
    }
    joiner.add(host, index.after(), 0, Joiner.Seam.NEW_LINE);
    return new Joined(
        shelf.saved(joiner.join(), indexText),
        shards.stream()
            .map(
                shard ->
                    new Outcome.Shard(
                        shard.file(),
                        shard.headings().isEmpty() ? "" : shard.headings().get(0).title()))
            .toList(),
        new Lazy<>(() -> beyond(workspace.tree(), indexFile, shards)));
  }

  private static Set<Path> beyond(FileTree tree, Path index, List<Pieces> shards) {
    Set<Path> reached = new TreeSet<>();
    shards.forEach(
        shard -> reached.addAll(Links.reached(tree, shard.file(), shard.text(), shard.links())));
    Stream.concat(Stream.of(index), shards.stream().map(Pieces::file))
        .map(tree::real)
        .forEach(reached::remove);
    return reached;
  }
}
