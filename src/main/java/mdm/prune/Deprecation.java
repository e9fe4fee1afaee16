package mdm.prune;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.yaml.Frontmatter;
import mdm.git.History;
import mdm.io.Words;
import mdm.library.Entry;
import org.jspecify.annotations.Nullable;

/**
 * A skill that says it is no longer to be used. Only the description's first words count: elsewhere
 * such words are about other things.
 */
record Deprecation(Evidence evidence, Optional<Instant> since) {
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)\\W*(deprecated(?![ -](?:api|code|depend|feature|method|function|pattern|symbol))|alias (?:for|of))\\b.*");
  private static final Pattern SUCCESSOR = Pattern.compile("[\\w.:-]+\\w");

  static Optional<Deprecation> of(
      Entry skill, @Nullable History history, Path real, Set<String> names) {
    Matcher mark = MARK.matcher(skill.description());
    if (!mark.matches()) {
      return Optional.empty();
    }
    Optional<Instant> since = Optional.empty();
    for (History.Touch touch : history == null ? List.<History.Touch>of() : history.touches(real)) {
      if (!MARK.matcher(
              Words.oneLine(
                  Frontmatter.of(requireNonNull(history).contents().textAt(touch.path(), touch))
                      .fields()
                      .text("description")))
          .matches()) {
        break;
      }
      since = Optional.of(touch.time());
    }
    String successor =
        SUCCESSOR
            .matcher(skill.description())
            .results()
            .map(MatchResult::group)
            .filter(word -> !word.equals(skill.name()) && names.contains(word))
            .findFirst()
            .map(name -> " and points to '" + name + "'")
            .orElse("");
    return Optional.of(
        new Deprecation(
            new Evidence(
                Evidence.Kind.RETIRED,
                "calls itself "
                    + (Words.lower(mark.group(1)).startsWith("alias") ? "an alias" : "deprecated")
                    + since.map(time -> " since " + Window.day(time)).orElse("")
                    + successor),
            since));
  }
}
