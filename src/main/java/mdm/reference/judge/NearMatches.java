package mdm.reference.judge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdm.io.PathText;
import mdm.io.Words;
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
        && !written.replaceAll("\\d", "").equals(real.replaceAll("\\d", ""))
        && (!stem(written).equals(stem(real))
            ? stem(written).length() >= 4
            : real.matches(".*\\.ya?ml"));
  }

  private static String stem(String name) {
    return PathWords.hasExtension(name) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** A link is known to be wrong already, so weaker evidence will do for a suggestion. */
  Optional<Place> forLink(Site site, Citation link) {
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
}
