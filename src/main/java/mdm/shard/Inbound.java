package mdm.shard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.document.markdown.Markdown;
import mdm.document.text.Edit;
import mdm.git.checkout.Ignores;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Discovery;
import mdm.library.Workspace;

/** Repoints the links that other Markdown files have to a document whose parts move. */
final class Inbound {
  /** Gives a link's new address, or none to leave it. The target is a real path. */
  interface Redirect {
    Optional<String> apply(Path from, String written, Path target, Spellings spellings);
  }

  private final Workspace workspace;
  private final Path root;
  private final List<Document> documents;
  private final Set<Path> paths;
  private final Map<Path, List<Edit>> more = new HashMap<>();
  private final Map<Path, List<Manifest.Spelling>> noted = new TreeMap<>();

  /**
   * Takes the repository's Markdown, or else what lies under {@code near}, that holds one of the
   * names.
   */
  Inbound(Workspace workspace, Path near, Set<Path> except, Collection<String> names) {
    this.workspace = workspace;
    FileTree tree = workspace.tree();
    Path real = tree.real(near);
    root =
        tree.repositoryOf(real)
            .orElse(
                real.startsWith(tree.real(workspace.root())) ? tree.real(workspace.root()) : real);
    Ignores ignores = new Ignores(tree, root);
    List<Path> files =
        Stream.concat(
                tree
                    .filesUnder(
                        root,
                        folder ->
                            ignores.isOwnFolder(folder) && !folder.endsWith(Discovery.ARCHIVE))
                    .stream(),
                tree.filesUnder(real, folder -> folder.endsWith("references")).stream())
            .filter(
                file ->
                    PathText.isMarkdown(PathText.name(file))
                        && !tree.isLink(file)
                        && !except.contains(file))
            .distinct()
            .toList();
    documents =
        Parallel.map(
                files,
                file ->
                    Optional.of(Document.read(tree, file, Limits.SKILL_BYTES))
                        .filter(
                            document ->
                                names.stream()
                                        .map(Words::composed)
                                        .anyMatch(Words.composed(document.text())::contains)
                                    || document.text().contains("%")))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    paths = documents.stream().map(Document::path).collect(Collectors.toSet());
  }

  Path root() {
    return root;
  }

  List<Document> documents() {
    return documents;
  }

  Map<Path, List<Manifest.Spelling>> noted() {
    return noted;
  }

  boolean repoints(Path file) {
    return paths.contains(file);
  }

  /** Has {@link #repoint} make this edit too. */
  void also(Path file, Edit edit) {
    more.computeIfAbsent(file, unused -> new ArrayList<>()).add(edit);
  }

  /** Returns how many links change. {@code known} gives what was noted of a file before. */
  int repoint(Plan plan, Function<Path, List<Manifest.Spelling>> known, Redirect redirect) {
    int count = 0;
    for (Document document : documents) {
      Spellings spellings = new Spellings(known.apply(document.path()));
      List<Edit> edits = new ArrayList<>(more.getOrDefault(document.path(), List.of()));
      for (Markdown.Link link : document.markdown().links()) {
        String written = link.span().of(document.text());
        Address address = Address.of(written);
        Optional<Path> target =
            address.path().startsWith("/") && !address.isExternal()
                ? Address.of(written.substring(1)).target(root.resolve("any"))
                : address.target(document.path());
        target
            .flatMap(
                path ->
                    redirect.apply(
                        document.path(),
                        written,
                        workspace.tree().real(workspace.tree().spelled(path)),
                        spellings))
            .filter(now -> !now.equals(written))
            .ifPresent(now -> edits.add(new Edit(link.span(), now)));
      }
      if (!edits.isEmpty()) {
        document.edit(plan, edits);
        noted.put(document.path(), spellings.noted());
        count += edits.size();
      }
    }
    return count;
  }
}
