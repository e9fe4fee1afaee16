package mdm.reference.judge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.text.Lines;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.reference.cite.Citation;
import mdm.reference.cite.PathWords;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** Finds the file that a mistyped path was meant to name. */
final class NearMatches {
  private static final int SHORTEST_NAME = 5;
  private static final int NEAR = 1500;
  private static final int LARGEST_FOLDER = 2000;

  private final Resolver resolver;

  NearMatches(Resolver resolver) {
    this.resolver = resolver;
  }

  /** One letter off in one name, or one "../" too many or too few. */
  Optional<Place> of(Resolver.Reading reading) {
    String path = reading.path();
    List<String> guesses = new ArrayList<>();
    if (path.startsWith("../")) {
      guesses.addAll(List.of(path.substring(3), "../" + path));
    }
    String[] names = path.split("/");
    Path folder = reading.base();
    for (int i = 0; i < names.length; i++) {
      String name = names[i];
      if (!name.startsWith(".") && !resolver.tree().holds(folder, name)) {
        List<String> siblings = resolver.tree().list(folder);
        for (String other : siblings.size() > LARGEST_FOLDER ? List.<String>of() : siblings) {
          if (isSlip(name, other)) {
            names[i] = other;
            guesses.add(String.join("/", names));
          }
        }
        break;
      }
      folder = folder.resolve(name).normalize();
    }
    return guesses.stream()
        .flatMap(guess -> resolver.walk(reading.base(), guess, false).stream())
        .filter(resolver.tree()::isFile)
        .findFirst()
        .map(file -> new Place(reading.base(), resolver.tree().real(file)));
  }

  /** step1.md and step2.md, or app.js and app.ts, are different files and no slip. */
  static boolean isSlip(String written, String real) {
    return written.length() >= SHORTEST_NAME
        && Math.abs(written.length() - real.length()) <= 1
        && (written.charAt(0) == real.charAt(0)
            || written.charAt(written.length() - 1) == real.charAt(real.length() - 1))
        && Words.isOneSlipFrom(written, real)
        && written.replaceAll("\\D", "").equals(real.replaceAll("\\D", ""))
        && (!stem(written).equals(stem(real))
            ? stem(written).length() >= 4
            : real.matches(".*\\.ya?ml"));
  }

  private static String stem(String name) {
    return PathWords.hasExtension(name) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** A link is known to be wrong already, so weaker evidence will do for a suggestion. */
  Optional<Place> forLink(Site site, Citation link) {
    if (link.path().startsWith("/") && !PathWords.hasExtension(link.path())) {
      return Optional.empty();
    }
    Optional<Path> above =
        resolver
            .walk(site.folder(), "../" + link.path(), false)
            .or(() -> resolver.walk(site.folder(), link.path().replace('\\', '/'), false));
    List<Path> namesakes =
        site.owner() == null
            ? List.of()
            : site.owner().bundledFiles().stream()
                .filter(file -> PathText.name(file).equals(PathText.name(link.path())))
                .toList();
    return above
        .or(() -> namesakes.size() == 1 ? Optional.of(namesakes.get(0)) : Optional.empty())
        .or(() -> resolver.walk(site.folder(), link.path() + ".md", false))
        .map(file -> new Place(site.folder(), resolver.tree().real(file)))
        .filter(place -> !place.target().equals(site.file()));
  }

  /**
   * Where the file really is: under another extension, in another folder of the skill, in its
   * plugin or in one other skill.
   *
   * @param own whether the path is already known to mean one of the skill's files
   */
  Optional<Place> elsewhere(Site site, Citation citation, boolean own) {
    Entry owner = site.owner();
    String path = citation.path().replaceFirst("^\\./", "");
    if (owner == null
        || !owner.hasFolder()
        || path.startsWith(".")
        || (!own && (citation.hasVariable() || !citation.path().contains("/")))) {
      return Optional.empty();
    }
    FileTree tree = resolver.tree();
    String name = PathText.name(path);
    Path folder = site.skill().resolve(PathText.folder(path));
    List<Path> files =
        tree.list(folder).stream()
            .filter(other -> stem(other).equals(stem(name)) && isSameSort(name, other))
            .map(folder::resolve)
            .toList();
    if (files.isEmpty() && !own) {
      files =
          owner.bundledFiles().stream()
              .filter(
                  file ->
                      file.endsWith(path)
                          && isOneFolderOff(site, citation, owner.folder().relativize(file), path))
              .toList();
    }
    if (files.isEmpty() && own) {
      files =
          Stream.concat(
                  owner.bundledFiles().stream().filter(file -> file.endsWith(name)),
                  Stream.ofNullable(site.home().plugin())
                      .map(plugin -> plugin.resolve(path))
                      .filter(tree::isFile))
              .toList();
    }
    if (files.isEmpty() && (own || (PathText.isMarkdown(name) && path.contains("/")))) {
      files =
          resolver.entries().stream()
              .filter(
                  other -> other.hasFolder() && tree.real(other.folder()).startsWith(site.skills()))
              .flatMap(other -> resolver.walk(other.folder(), path, false).stream())
              .filter(file -> own || !isNamedNear(site, citation, file))
              .toList();
    }
    return files.size() == 1
        ? Optional.of(new Place(site.skill(), tree.real(files.get(0))))
        : Optional.empty();
  }

  private boolean isNamedNear(Site site, Citation citation, Path file) {
    String text = site.document().text();
    String line =
        text.substring(
            Math.max(0, citation.span().start() - 200),
            Math.min(text.length(), citation.span().end() + 200));
    return resolver
        .ownerOf(resolver.tree().real(file))
        .filter(other -> line.contains(other.name()))
        .isPresent();
  }

  /** Data may change its format and a script its language, but a page is no stand-in for either. */
  private static boolean isSameSort(String written, String real) {
    return Stream.of(".*\\.(json|ya?ml|toml)", ".*\\.(py|sh|[cm]?js|ts)", ".*\\.(md|mdx|txt)")
        .anyMatch(sort -> written.matches(sort) && real.matches(sort));
  }

  /**
   * Whether the path only lacks its first folder, and the text does not say that it counts from
   * there.
   */
  private static boolean isOneFolderOff(Site site, Citation citation, Path real, String path) {
    String top = real.getName(0) + "/";
    String text = site.document().text();
    return PathText.of(real).equals(top + path)
        && (top.equals("scripts/") || (PathText.isMarkdown(path) && !path.startsWith("docs/")))
        && !(top.equals("scripts/")
            && (text.contains(top + path)
                || (text.contains("`" + path + "`") && citation.path().startsWith("./"))))
        && !Lines.around(text, citation.span().start(), 100)
            .of(text)
            .matches(
                ".*\\b(in|from) (the )?\\W?" + Pattern.quote(real.getName(0).toString()) + "\\b.*")
        && !Pattern.compile(
                Pattern.quote(top)
                    + "(?![\\w.-])|cd \\S*"
                    + Pattern.quote(real.getName(0).toString()))
            .matcher(text)
            .region(Math.max(0, citation.span().start() - NEAR), citation.span().start())
            .find();
  }
}
