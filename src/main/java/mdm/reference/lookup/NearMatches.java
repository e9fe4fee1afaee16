package mdm.reference.lookup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.document.FileKinds;
import mdm.document.markdown.Anchors;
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

  private static final int LARGEST_FOLDER = 2000;

  private final Resolver resolver;
  private final FileTree tree;
  private final Site site;
  private final Citation mention;

  NearMatches(Context context, Citation mention) {
    this.mention = mention;
    resolver = context.resolver();
    tree = context.tree();
    site = context.site();
  }

  Optional<Place> among(List<Resolver.Reading> readings) {
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    if (mention.kind() == Citation.Kind.LINK) {
      return slip(readings.get(0)).or(this::forLink);
    }
    // A command that climbs out of a folder is run from one that mdm cannot know.
    boolean climbs = mention.kind() == Citation.Kind.COMMAND && mention.path().startsWith("../");
    if (climbs || !PathWords.hasExtension(mention.path())) {
      return Optional.empty();
    }
    Path base = mention.hasVariable() ? readings.get(0).base() : site.skill();
    return readings.stream()
        .filter(
            reading ->
                !mention.isBareName()
                    || (site.hasFolder() && reading.base().startsWith(site.skills())))
        .flatMap(reading -> slip(reading).stream())
        .findFirst()
        .or(() -> namesake(meansOwnFile(readings)).map(file -> new Place(base, tree.real(file))));
  }

  /** Whether the path says by its form that it is one of the skill's own files. */
  boolean meansOwnFile(List<Resolver.Reading> readings) {
    String path = mention.path();
    if (!site.hasFolder() || readings.isEmpty()) {
      return false;
    }
    if (mention.hasVariable()) {
      return !site.home().roots().contains(readings.get(0).base())
          || Anchors.letters(mention.lead()).contains("plugin");
    }
    String folder = PathText.folder(path).replaceFirst("^\\./", "");
    boolean hasThatFolder =
        folder.matches("\\w.*")
            && tree.isFolder(site.skill().resolve(folder))
            && !tree.holds(site.skill(), ".git");
    boolean namesTheSkill = path.contains("skills/" + PathText.name(site.skill()) + "/");
    // A sample command may run the scripts/ of some other project, and sites have an assets/ too.
    boolean isUsual =
        folder.startsWith("references/")
            || (!site.isBundled() && path.matches("(scripts|assets)/[^/]*"));
    return hasThatFolder || namesTheSkill || isUsual;
  }

  /** One letter off in one name, or one "../" too many or too few. */
  Optional<Place> slip(Resolver.Reading reading) {
    String path = reading.path();
    List<String> guesses = new ArrayList<>();
    if (path.startsWith("../")) {
      guesses.addAll(List.of(path.substring(3), "../" + path));
    }
    String[] names = path.split("/");
    Path folder = reading.base();
    for (int i = 0; i < names.length; i++) {
      String name = names[i];
      if (!name.startsWith(".") && !tree.holds(folder, name)) {
        List<String> siblings = tree.list(folder);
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
        .filter(tree::isFile)
        .findFirst()
        .map(file -> new Place(reading.base(), tree.real(file)));
  }

  /** step1.md and step2.md, or app.js and app.ts, are different files and no slip. */
  static boolean isSlip(String written, String real) {
    if (written.length() < SHORTEST_NAME || !Words.isOneSlipFrom(written, real)) {
      return false;
    }
    boolean hasSameDigits = written.replaceAll("\\D", "").equals(real.replaceAll("\\D", ""));
    boolean isInExtension = stem(written).equals(stem(real));
    return hasSameDigits
        && (isInExtension ? real.matches(".*\\.ya?ml") : stem(written).length() >= 4);
  }

  static String stem(String name) {
    return PathWords.hasExtension(name) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** A link is known to be wrong already, so weaker evidence will do for a suggestion. */
  private Optional<Place> forLink() {
    String path = mention.path();
    if (path.startsWith("/") && !PathWords.hasExtension(path)) {
      return Optional.empty();
    }
    return Stream.of("../" + path, path.replace('\\', '/'), path + ".md")
        .flatMap(guess -> resolver.walk(site.folder(), guess, false).stream())
        .findFirst()
        .or(() -> theOnly(ownFiles().filter(file -> file.endsWith(PathText.name(path)))))
        .map(file -> new Place(site.folder(), tree.real(file)));
  }

  private Stream<Path> ownFiles() {
    return Stream.ofNullable(site.owner()).flatMap(owner -> owner.bundledFiles().stream());
  }

  private static Optional<Path> theOnly(Stream<Path> files) {
    List<Path> found = files.limit(2).toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /**
   * Where a skill's file really is: under another extension, in another folder of the skill, in its
   * plugin or in one other skill.
   */
  private Optional<Path> namesake(boolean isOwn) {
    String path = mention.path().replaceFirst("^\\./", "");
    boolean mayBeOwn =
        isOwn || (!mention.hasVariable() && path.contains("/") && PathText.isMarkdown(path));
    if (!site.hasFolder() || path.startsWith(".") || !mayBeOwn) {
      return Optional.empty();
    }
    String name = PathText.name(path);
    Path folder = site.skill().resolve(PathText.folder(path));
    Stream<Path> inPlugin =
        Stream.ofNullable(site.home().plugin())
            .map(plugin -> plugin.resolve(path))
            .filter(tree::isFile);
    return theOnly(
            tree.list(folder).stream()
                .filter(other -> isSameInOtherFormat(name, other))
                .map(folder::resolve))
        .or(
            () ->
                theOnly(
                    Stream.concat(
                        ownFiles().filter(file -> file.endsWith(isOwn ? name : path)), inPlugin)))
        .or(() -> theOnly(inOtherSkills(path)));
  }

  /** Whoever names the other skill nearby knows that the file is there. */
  private Stream<Path> inOtherSkills(String path) {
    List<Path> named = resolver.skillsNamedNear(site, mention);
    return resolver.entries().stream()
        .filter(Entry::hasFolder)
        .map(other -> tree.real(other.folder()))
        .filter(folder -> folder.startsWith(site.skills()) && !named.contains(folder))
        .flatMap(folder -> resolver.walk(folder, path, false).stream());
  }

  /** Data may change its format and a script its language, but a page is no stand-in for either. */
  private static boolean isSameInOtherFormat(String written, String real) {
    boolean areScripts = FileKinds.isScript(written) && FileKinds.isScript(real);
    boolean areAlike =
        Stream.of(".*\\.(json|ya?ml|toml)", ".*\\.(md|mdx|txt)")
            .anyMatch(sort -> written.matches(sort) && real.matches(sort));
    return stem(written).equals(stem(real)) && (areScripts || areAlike);
  }
}
