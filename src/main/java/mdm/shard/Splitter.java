package mdm.shard;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.document.markdown.Markdown;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Modes;
import mdm.io.write.Plan;
import mdm.library.Workspace;
import mdm.reference.resolve.Resolver;
import mdm.reference.sweep.Mention;
import mdm.reference.sweep.Naming;
import mdm.reference.sweep.ProjectFiles;
import mdm.reference.sweep.Subject;
import mdm.reference.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** Plans {@code shard FILE}: a file for each section, and an index. */
public final class Splitter {
  /** With § for the file's name: an import, a command's argument, or a place in the file. */
  private static final Pattern NEEDS_THE_TEXT =
      Pattern.compile("(?i)@\\S*§|`\\w+ [^`]*§|§[#:]\\S|`#+ |\\b(section|heading|line)s?\\b");

  private final Workspace workspace;
  private final FileTree tree;
  private final Document source;
  private final Path folder;
  private final Map<Path, byte[]> files = new LinkedHashMap<>();

  private Splitter(Workspace workspace, Document source, Path folder) {
    this.workspace = workspace;
    this.source = source;
    this.folder = folder;
    tree = workspace.tree();
  }

  /** Without a folder, {@code docs/prd.md} goes to {@code docs/prd/}. */
  public static Outcome plan(
      Workspace workspace,
      Path file,
      @Nullable Path folder,
      int level,
      boolean replace,
      boolean force) {
    FileTree tree = workspace.tree();
    Path real = tree.real(PathText.parent(file)).resolve(PathText.name(file));
    String stem = PathText.name(file).replaceFirst("(?<=.)\\.[^.]+$", "");
    Path destination =
        tree.real(
            folder != null
                ? folder
                : file.resolveSibling(
                    stem.equals(PathText.name(file)) ? stem + "-sections" : stem));
    if (folder == null && !destination.startsWith(PathText.parent(real))) {
      throw new Refusal(
          workspace.display(file.resolveSibling(stem)) + " is a link to " + destination,
          "to shard into that folder, give it as the destination");
    }
    if (replace && tree.isLink(real)) {
      throw new Refusal(
          workspace.display(file) + " is a link, so --replace would not remove the document",
          "shard " + workspace.display(tree.real(file)) + " itself");
    }
    return new Splitter(
            workspace, Document.read(tree, real, Limits.DOCUMENT_BYTES).required(), destination)
        .plan(level, replace, force);
  }

  private Outcome plan(int level, boolean replace, boolean force) {
    workspace.notices().working("splitting " + workspace.display(source.path()));
    Pattern.compile("(?m)^#{1,6}[\\u00A0\\u3000]")
        .matcher(source.text())
        .results()
        .filter(marks -> !source.markdown().inCode(marks.start()))
        .findFirst()
        .ifPresent(
            marks ->
                workspace
                    .notices()
                    .warn(
                        workspace.display(source.path())
                            + ":"
                            + source.lines().lineOf(marks.start())
                            + " is no heading, because a no-break or full-width space follows its"
                            + " #; type a plain one to split there"));
    requireLevel(level);
    if (source.file().isMisread()) {
      workspace
          .notices()
          .warn(
              workspace.display(source.path())
                  + " is not valid UTF-8; every byte is kept, but the shards' names may be wrong");
    }
    Manifest earlier =
        Manifest.read(tree, folder).filter(manifest -> !manifest.skill()).orElse(null);
    Map<String, Manifest.Part> ours = new HashMap<>();
    if (earlier != null) {
      Stream.concat(Stream.of(earlier.host()), earlier.parts().stream())
          .forEach(part -> ours.put(part.file(), part));
    }
    List<String> edited = requireRoom(earlier, ours, force);

    FileNames names =
        new FileNames(
            tree.list(folder).stream()
                .filter(name -> !ours.containsKey(Words.composed(name)))
                .toList());
    List<Section> sections = new ArrayList<>();
    for (Section section : Section.cut(source, level)) {
      sections.add(
          section.to(folder.resolve(names.next(section.heading().title(), sections.size() + 1))));
    }
    Path index = folder.resolve(Index.FILE);
    Layout layout = new Layout(source, index, sections, false);
    Manifest.Part host = index(layout, sections);
    Manifest manifest =
        new Manifest(
            false,
            PathText.relative(folder, source.path()),
            level,
            source.file().encoding(),
            source.file().bom(),
            host,
            sections.stream().map(section -> part(layout, section)).toList(),
            Map.of());
    Shelf.prove(
        source,
        Assembler.join(new Shelf(workspace, manifest, files), folder, source.path()).content());
    Links.prove(workspace, source, files);
    files.put(folder.resolve(Manifest.FILE), manifest.serialize());

    Inbound inbound =
        replace
            ? new Inbound(
                workspace,
                PathText.parent(source.path()),
                Stream.concat(Stream.of(source.path()), ours.keySet().stream().map(folder::resolve))
                    .collect(Collectors.toSet()),
                List.of(PathText.name(source.path())))
            : null;
    Plan plan =
        new Plan(workspace.tree(), List.of(folder, inbound == null ? folder : inbound.root()));
    if (earlier != null) {
      clear(plan, earlier, ours.keySet(), edited);
    }
    Set<PosixFilePermission> mode = Modes.commonTo(List.of(source.path()));
    if (!tree.exists(folder) && !mode.contains(PosixFilePermission.OTHERS_READ)) {
      plan.makeFolder(folder, Modes.ofFolder(mode));
    }
    files.forEach((file, content) -> plan.create(file, content, mode));
    List<Mention> mentions =
        new ArrayList<>(
            Links.stranded(tree, source, offset -> !folder.equals(PathText.parent(source.path()))));
    int repointed = 0;
    if (inbound != null) {
      mentions.addAll(follow(inbound, index));
      plan.delete(source.path(), source.file().bytes());
      repointed =
          inbound.repoint(
              plan,
              file -> List.of(),
              (from, written, target, spellings) ->
                  Optional.of(Address.of(written))
                      .filter(address -> target.equals(source.path()))
                      .map(
                          address ->
                              layout
                                  .reach(from, address)
                                  .orElse(Rewrites.address(from, index) + address.fragment())));
    }
    return new Outcome(plan, source.path(), folder, Outcome.shards(sections), repointed, mentions);
  }

  /**
   * Points bare paths in Markdown at the index, and returns what else names the source. A program,
   * an import or a cited line needs the text itself, which the index does not have.
   */
  private List<Mention> follow(Inbound inbound, Path index) {
    String name = PathText.name(source.path());
    if (workspace.host().instructionFiles().contains(name)) {
      workspace
          .notices()
          .warn(
              "the host reads "
                  + name
                  + " and will not load "
                  + workspace.display(index)
                  + "; write a new "
                  + name
                  + " that imports the shards");
    }
    Sweep sweep =
        new Sweep(
            workspace,
            Resolver.among(workspace, List.of()),
            Subject.of(source.path()),
            ProjectFiles.around(workspace, source.path()));
    String path = PathText.relative(PathText.parent(source.path()), index);
    List<Naming> left = new ArrayList<>();
    for (Naming naming : sweep.namings()) {
      Document document = naming.document();
      if (naming.kind().compareTo(Naming.Kind.BREAKS) > 0
          || document.path().equals(source.path())
          || document.path().startsWith(folder)
          || (naming.inAddress() && inbound.repoints(document.path()))) {
        continue;
      }
      Span span =
          new Span(
              naming.span().start(),
              naming.span().end() + (name.length() - PathText.withoutMd(name).length()));
      Span line = Lines.around(document.text(), span.start(), 200);
      boolean plain =
          naming.kind() == Naming.Kind.EXACT
              && path.matches("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_./-]*")
              && inbound.repoints(document.path())
              && Span.find(document.markdown().code(), Markdown.Code::span, span.start()).isEmpty()
              && !NEEDS_THE_TEXT
                  .matcher(
                      document.text().substring(line.start(), span.start())
                          + "§"
                          + document.text().substring(span.end(), Math.max(span.end(), line.end())))
                  .find();
      if (plain) {
        inbound.also(document.path(), new Edit(span, path));
      } else {
        left.add(naming);
      }
    }
    return Stream.concat(
            sweep.links().stream().map(link -> Mention.ofLink(tree, link)),
            Mention.of(left).stream())
        .toList();
  }

  private void requireLevel(int level) {
    Map<Integer, Long> levels =
        Section.starts(source).stream()
            .collect(
                Collectors.groupingBy(
                    Markdown.Heading::level, TreeMap::new, Collectors.counting()));
    if (!levels.containsKey(level)) {
      String has =
          levels.entrySet().stream()
              .map(item -> item.getValue() + " at level " + item.getKey())
              .collect(joining(", "));
      throw new Refusal(
          "nothing to split: "
              + workspace.display(source.path())
              + " has no level-"
              + level
              + " headings"
              + (levels.isEmpty() && !source.markdown().outline().isEmpty()
                  ? " outside HTML elements"
                  : "")
              + (levels.isEmpty() ? ", nor any others" : "; it has " + has),
          levels.isEmpty()
              ? "add headings where it should be split"
              : "choose a level, such as --level "
                  + Collections.max(levels.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
  }

  /** Returns the earlier shards that were edited since. */
  private List<String> requireRoom(
      @Nullable Manifest earlier, Map<String, Manifest.Part> ours, boolean force) {
    String shown = workspace.display(folder);
    if (tree.isTaken(folder) && !tree.isFolder(folder)) {
      throw new Refusal(
          shown + " is a file, and the shards need a folder", "give another destination");
    }
    if (earlier == null) {
      if (tree.list(folder).stream().anyMatch(name -> !name.equals(".DS_Store"))) {
        throw new Refusal(
            shown + " is not empty, and no earlier shard wrote what is in it",
            "give an empty or new folder as the destination");
      }
      return List.of();
    }
    Shelf shelf = new Shelf(workspace, earlier, Map.of());
    List<String> edited =
        tree.list(folder).stream()
            .filter(
                name ->
                    Optional.ofNullable(ours.get(Words.composed(name)))
                        .filter(
                            part ->
                                !Manifest.hashOf(shelf.read(folder.resolve(name)).text())
                                    .equals(part.hash()))
                        .isPresent())
            .toList();
    if (!force) {
      throw new Refusal(
          "both "
              + workspace.display(source.path())
              + " and its shards in "
              + shown
              + " exist"
              + (edited.isEmpty()
                  ? ""
                  : ", and these shards were edited: " + Words.some(edited, 5)),
          (edited.isEmpty()
                  ? ""
                  : "keep the edits with 'mdm assemble "
                      + Words.shellWord(shown)
                      + " --force'; then ")
              + "shard again with --force, and add --replace to remove the original, which readers"
              + " would prefer to the shards");
    }
    return edited;
  }

  /** Removes what the earlier shard wrote. An edit that the source lacks is kept in a .bak file. */
  private void clear(Plan plan, Manifest earlier, Set<String> ours, List<String> edited) {
    boolean carriedOver = edited.isEmpty() || isAssembled(earlier);
    for (String name : tree.list(folder)) {
      if (!ours.contains(Words.composed(name)) && !name.equals(Manifest.FILE)) {
        continue;
      }
      try {
        byte[] bytes = tree.read(folder.resolve(name), Limits.DOCUMENT_BYTES);
        plan.delete(folder.resolve(name), bytes);
        if (!carriedOver && edited.contains(name)) {
          Path backup =
              Stream.iterate(1, n -> n + 1)
                  .map(n -> folder.resolve(name + (n == 1 ? "" : "." + n) + ".bak"))
                  .filter(path -> !tree.isTaken(path))
                  .findFirst()
                  .orElseThrow();
          plan.create(backup, bytes, Modes.commonTo(List.of(folder.resolve(name))));
          workspace
              .notices()
              .warn(
                  name
                      + " was edited after the last shard; that text is kept in "
                      + workspace.display(backup));
        }
      } catch (IOException e) {
        throw Refusal.of("cannot read " + workspace.display(folder.resolve(name)), e);
      }
    }
  }

  private boolean isAssembled(Manifest earlier) {
    try {
      return Assembler.join(new Shelf(workspace, earlier, Map.of()), folder, source.path())
          .content()
          .sameAs(source.file());
    } catch (Refusal cannotJoin) {
      return false;
    }
  }

  private Manifest.Part index(Layout layout, List<Section> sections) {
    Path file = folder.resolve(Index.FILE);
    String ending = Lines.ending(source.text());
    Span intro = new Span(0, sections.get(0).span().start());
    Spellings spellings = new Spellings(List.of());
    Map<String, String> added = new TreeMap<>();
    String text =
        layout.withDefinitions(
            layout.render(intro, file, 0, spellings),
            source.body().start(),
            List.of(intro),
            file,
            added);
    String padding = Lines.paddingAfter(text, ending);
    return keep(
        file,
        text + padding + Index.list(sections, ending),
        0,
        spellings,
        added,
        padding.length() / ending.length());
  }

  private Manifest.Part part(Layout layout, Section section) {
    Spellings spellings = new Spellings(List.of());
    Map<String, String> added = new TreeMap<>();
    int body = Lines.next(source.text(), section.heading().span().end());
    String title =
        layout.render(
            new Span(section.span().start(), body), section.file(), section.shift(), spellings);
    String text =
        title
            + layout.render(
                new Span(body, section.span().end()), section.file(), section.shift(), spellings);
    return keep(
        section.file(),
        layout.withDefinitions(
            text, title.length(), List.of(section.span()), section.file(), added),
        section.shift(),
        spellings,
        added,
        0);
  }

  private Manifest.Part keep(
      Path file,
      String text,
      int shift,
      Spellings spellings,
      Map<String, String> added,
      int padding) {
    files.put(file, source.file().with(text).bytes());
    return new Manifest.Part(
        PathText.name(file), shift, Manifest.hashOf(text), spellings.noted(), added, padding);
  }
}
