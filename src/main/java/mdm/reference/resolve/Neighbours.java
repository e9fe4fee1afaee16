package mdm.reference.resolve;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Workspace;
import mdm.reference.cite.Citation;
import mdm.reference.cite.CitationFinder;

/**
 * The files outside a library's skills that steer an agent: commands, agents, CLAUDE.md, AGENTS.md.
 */
public final class Neighbours {

  private static final Pattern LISTED_NAME =
      Pattern.compile("([\\w.-]+:)?([\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*)");

  private Neighbours() {}

  /** Those at the top of the project and of its plugins. */
  public static List<Site> of(Workspace workspace, Resolver resolver) {
    return files(workspace, resolver).stream()
        .map(file -> resolver.site(Document.read(workspace.tree(), file, Limits.SKILL_BYTES)))
        .toList();
  }

  /** Their real paths. */
  public static List<Path> files(Workspace workspace, Resolver resolver) {
    FileTree tree = workspace.tree();
    Homes homes = new Homes(workspace);
    Set<Path> owners =
        new LinkedHashSet<>(
            List.of(
                workspace.root().resolve(workspace.host().folder()),
                PathText.parent(workspace.library())));
    List<Path> files = new ArrayList<>();
    Set<Path> shelves = new HashSet<>();
    for (Entry entry : resolver.entries()) {
      Homes.Home home = homes.of(entry);
      owners.add(requireNonNullElse(home.plugin(), PathText.parent(home.skills())));
      if (shelves.add(home.skills())) {
        tree.list(home.skills()).stream()
            .filter(PathText::isMarkdown)
            .forEach(name -> files.add(home.skills().resolve(name)));
      }
    }
    for (Path owner : owners) {
      Stream.of("commands", "agents", "rules")
          .forEach(name -> files.addAll(tree.filesUnder(owner.resolve(name))));
      workspace
          .host()
          .instructionFiles()
          .forEach(
              name -> files.addAll(List.of(owner.resolve(name), workspace.root().resolve(name))));
    }
    return files.stream()
        .filter(file -> PathText.isMarkdown(PathText.name(file)) && tree.isFile(file))
        .map(tree::real)
        .distinct()
        .sorted()
        .filter(file -> resolver.ownerOf(file).isEmpty())
        .toList();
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

  /** Whether the file tells what once was, so that its paths need not lead anywhere today. */
  public static boolean isChronicle(Path file) {
    return PathText.name(file).matches("(?i)(change-?log|changes|history|release[-_]notes)\\b.*");
  }
}
