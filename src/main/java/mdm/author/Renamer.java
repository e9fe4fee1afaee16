package mdm.author;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.check.Baseline;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.reference.Relocation;
import mdm.reference.resolve.Neighbours;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** Plans the renaming of an entry, together with every citation that leads to it. */
public final class Renamer {
  /** The old name standing as a word, in a place that was not changed. */
  public record Mention(Path file, int line, String text) {}

  /** {@code references} counts the citations that were rewritten, in {@code files} files. */
  public record Rename(
      Plan plan, Entry entry, Path root, int references, int files, List<Mention> mentions) {}

  private final Workspace workspace;
  private final FileTree tree;
  private final Entry entry;
  private final Plan plan;
  private final Pattern word;
  private final List<Mention> mentions = new ArrayList<>();

  private Renamer(Workspace workspace, Entry entry) {
    this.workspace = workspace;
    this.entry = entry;
    tree = workspace.tree();
    plan = workspace.plan(PathText.parent(entry.root()));
    word =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}_-]|[\\p{L}\\p{N}]\\.)"
                + Pattern.quote(
                    entry.type().hasFolder()
                        ? entry.name()
                        : PathText.withoutMd(PathText.name(entry.file())))
                + "(?![\\p{L}\\p{N}_-]|\\.(?!md\\b)[\\p{L}\\p{N}])");
  }

  public static Rename plan(View view, String old, String typed) {
    Workspace workspace = view.workspace();
    List<Entry> entries = view.entries();
    Entry entry = Names.requireExactly(workspace, entries, view.type(), old);
    if (entry.origin().isCommand()) {
      throw new Refusal(
          "'" + entry.name() + "' is a command file, not a skill",
          "rename " + workspace.display(entry.file()) + " with mv");
    }
    String name = Names.forNew(view.host(), view.type(), typed);
    return new Renamer(workspace, entry.writable()).plan(Resolver.among(workspace, entries), name);
  }

  private Rename plan(Resolver resolver, String name) {
    String fileName =
        entry.hasFolder()
            ? name
            : entry.type().hasFolder()
                ? name + ".md"
                : entry.type().pattern().replace(DocType.NAME, name);
    Path root = entry.root().resolveSibling(fileName);
    if (!Words.fold(name).equals(Words.fold(entry.name())) || name.equals(entry.name())) {
      Creator.requireFree(
          workspace,
          entry.type(),
          entry.type().hasFolder() ? root.resolve(entry.type().mainFile()) : root);
    }
    Path from = tree.real(entry.root());
    Path to = from.resolveSibling(fileName);
    if (!plan.reaches(from)) {
      throw new Refusal(
          workspace.display(entry.root()) + " is a link to " + from + ", outside this project",
          "rename it there, then link it again");
    }
    plan.move(from, to);
    relink(from, to, fileName);

    Relocation relocation = new Relocation(resolver, entry, from, to, name);
    List<Site> sites = new ArrayList<>();
    resolver.entries().stream()
        .filter(other -> !other.origin().isReadOnly())
        .forEach(other -> resolver.sites(other).stream().filter(this::mayCite).forEach(sites::add));
    Neighbours.everywhere(workspace, resolver).stream().filter(this::mayCite).forEach(sites::add);
    int references = 0;
    int files = 0;
    Set<Path> done = new HashSet<>();
    for (Site site : sites) {
      if (!done.add(site.file())) {
        continue;
      }
      List<Edit> edits =
          new ArrayList<>(plan.reaches(site.file()) ? relocation.edits(site, true) : List.of());
      references += edits.size();
      files += edits.isEmpty() ? 0 : 1;
      if (site.file().equals(tree.real(entry.file()))) {
        edits.addAll(NameField.edits(site.document(), name));
      }
      if (!edits.isEmpty()) {
        site.document().edit(plan, edits);
      }
      noteMentions(site.document(), edits);
    }
    otherText(resolver)
        .forEach(file -> noteMentions(Document.read(tree, file, Limits.SKILL_BYTES), List.of()));
    Baseline.read(workspace).follow(from, to, plan);
    return new Rename(plan, entry, root, references, files, mentions);
  }

  private boolean mayCite(Site site) {
    if (site.document().text().isEmpty()) {
      site.document()
          .problem()
          .ifPresent(
              problem ->
                  workspace
                      .notices()
                      .warn(
                          "cannot look for references in "
                              + workspace.display(site.document().path())
                              + ": "
                              + problem));
    }
    return site.document().text().contains(entry.name())
        || site.document().text().contains("%")
        || site.file().startsWith(tree.real(entry.root()));
  }

  /** Hosts often share one folder through links, each of which has to follow. */
  private void relink(Path from, Path to, String fileName) {
    Set<Path> folders =
        Stream.of(
                PathText.parent(entry.root()),
                workspace.root().resolve(workspace.host().library()),
                workspace.root().resolve(".agents/skills"),
                workspace.personalLibrary())
            .map(tree::real)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (Path folder : folders) {
      for (String name : tree.list(folder)) {
        Path link = folder.resolve(name);
        if (!tree.isLink(link) || !tree.real(link).equals(from)) {
          continue;
        }
        if (!plan.reaches(folder)) {
          workspace
              .notices()
              .warn(link + " links to the old name and is outside this project; link it again");
          continue;
        }
        try {
          Path target = Files.readSymbolicLink(link);
          plan.unlink(link, target)
              .link(
                  name.equals(PathText.name(entry.root())) ? folder.resolve(fileName) : link,
                  target.isAbsolute() ? to : folder.relativize(to));
        } catch (IOException e) {
          throw Refusal.of("cannot read the link " + link, e);
        }
      }
    }
  }

  /** Scripts and settings are never rewritten, but may hold the name. */
  private List<Path> otherText(Resolver resolver) {
    return Stream.concat(
            resolver.entries().stream()
                .flatMap(other -> other.bundledFiles().stream())
                .filter(file -> !PathText.isMarkdown(PathText.name(file))),
            Stream.of(
                    List.of(Settings.FILE),
                    workspace.host().settingsFiles(),
                    List.of(
                        workspace.host().marketplaceManifest(), workspace.host().pluginManifest()))
                .flatMap(List::stream)
                .map(workspace.root()::resolve))
        .toList();
  }

  private void noteMentions(Document document, List<Edit> edits) {
    if (!document.text().contains(entry.name())) {
      return;
    }
    word.matcher(document.text())
        .results()
        .filter(match -> edits.stream().noneMatch(edit -> edit.span().contains(match.start())))
        .map(match -> document.lines().lineOf(match.start()))
        .distinct()
        .forEach(
            line ->
                mentions.add(
                    new Mention(
                        document.path(),
                        line,
                        document.lines().span(line).of(document.text()).strip())));
  }
}
