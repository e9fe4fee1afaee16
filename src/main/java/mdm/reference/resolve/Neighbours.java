package mdm.reference.resolve;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Homes;
import mdm.library.Workspace;
import mdm.reference.cite.Citation;
import mdm.reference.cite.CitationFinder;
import mdm.reference.cite.ManifestCitations;

/**
 * The pages outside the skills that steer an agent: CLAUDE.md, rules, agents, commands and so on.
 */
public final class Neighbours {

  private static final Pattern LISTED_NAME =
      Pattern.compile("([\\w.-]+:)?([\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*)");

  private Neighbours() {}

  public static List<Site> of(Workspace workspace, Resolver resolver) {
    return files(workspace, resolver).stream()
        .map(file -> resolver.neighbour(Document.read(workspace.tree(), file, Limits.SKILL_BYTES)))
        .toList();
  }

  /** Their real paths, with those of the pages that they import and of a library's own index. */
  public static List<Path> files(Workspace workspace, Resolver resolver) {
    FileTree tree = workspace.tree();
    Homes homes = new Homes(workspace);
    Set<Path> files = new TreeSet<>(resolver.pages().around(resolver.entries()));
    for (Path file : List.copyOf(files)) {
      if (PathText.name(file).matches("(CLAUDE|AGENTS|GEMINI)\\.md")) {
        addImports(resolver, file, files);
      }
    }
    resolver.entries().stream()
        .map(entry -> homes.of(entry).skills())
        .distinct()
        .flatMap(library -> besideSkills(tree, library))
        .forEach(file -> files.add(tree.real(file)));
    files.removeIf(file -> resolver.ownerOf(file).isPresent());
    return List.copyOf(files);
  }

  /** The JSON files that cite skills and scripts. */
  public static List<Path> manifests(Workspace workspace, Resolver resolver) {
    Set<Path> plugins = new TreeSet<>(resolver.pages().plugins());
    resolver.pluginRoots().stream().map(workspace.tree()::real).forEach(plugins::add);
    return ManifestCitations.files(workspace, plugins);
  }

  /** An index of the library, and in a host's own library the pages that its skills share. */
  private static Stream<Path> besideSkills(FileTree tree, Path library) {
    if (tree.holds(library, ".git")) {
      return Stream.empty();
    }
    boolean isHosts = PathText.name(PathText.parent(library)).startsWith(".");
    return tree
        .filesUnder(
            library,
            folder ->
                isHosts
                    && library.relativize(folder).getName(0).toString().matches("_?(shared|common)")
                    && !tree.holds(folder, DocType.SKILL_FILE))
        .stream()
        .filter(file -> PathText.isMarkdown(PathText.name(file)) && tree.isFile(file))
        .filter(
            file ->
                !PathText.parent(file).equals(library)
                    || !FileKinds.isChangelog(PathText.name(file)));
  }

  private static void addImports(Resolver resolver, Path page, Set<Path> files) {
    Document document = Document.read(resolver.tree(), page, Limits.SKILL_BYTES);
    for (Citation citation : Citation.in(document)) {
      boolean isImport =
          citation.kind() == Citation.Kind.ATTACHMENT
              && !document.markdown().inCode(citation.span().start());
      if (isImport && (PathText.isMarkdown(citation.path()) || citation.path().endsWith(".txt"))) {
        resolver
            .walk(PathText.parent(page), citation.path(), false)
            .map(resolver.tree()::real)
            .filter(files::add)
            .ifPresent(imported -> addImports(resolver, imported, files));
      }
    }
  }

  /** A file's citations, with the skills that an agent's frontmatter preloads. */
  public static List<Citation> citations(Site site, boolean withSamples) {
    List<Citation> citations =
        new ArrayList<>(
            withSamples
                ? CitationFinder.find(site.document(), true)
                : Citation.in(site.document()));
    if (site.owner() == null) {
      site.document()
          .fields()
          .field("skills")
          .ifPresent(
              field -> {
                Matcher name =
                    LISTED_NAME
                        .matcher(site.document().text())
                        .region(field.value().span().start(), field.value().span().end());
                while (name.find()) {
                  citations.add(
                      new Citation(
                          Citation.Kind.SKILL,
                          new Span(name.start(), name.end()),
                          requireNonNullElse(name.group(1), ""),
                          name.group(2),
                          "",
                          null));
                }
              });
    }
    return citations;
  }
}
