package mdm.check.rules.style;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import mdm.check.rule.Skill;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.io.PathText;
import org.jspecify.annotations.Nullable;

/** A bundled file that SKILL.md does not name, and the first other file that does, if any. */
record Unnamed(Path file, @Nullable Document citer) {
  /** Files for people and tools, not for the agent. */
  private static final Pattern HOUSEKEEPING =
      Pattern.compile(
          "(?i)(.*/)?(\\..*|licen[sc]e.*|notice.*|readme.*|changelog.*|__init__\\.py|package(-lock)?\\.json|requirements.*\\.txt)|(agents|tests?|evals)/.*");

  static List<Unnamed> in(Skill skill) {
    return skill.entry().bundledFiles().stream()
        .filter(
            file ->
                !HOUSEKEEPING.matcher(skill.relative(file)).matches()
                    && !mentions(skill.main().text(), skill.relative(file)))
        .map(
            file ->
                new Unnamed(
                    file,
                    skill.bundled().stream()
                        .filter(
                            other ->
                                !other.path().equals(file)
                                    && mentions(other.text(), skill.relative(file)))
                        .findFirst()
                        .orElse(null)))
        .toList();
  }

  /** By its name, or by its folder alone, as in "the files in templates/". */
  private static boolean mentions(String text, String path) {
    String folder = PathText.folder(path);
    return text.contains(PathText.name(path))
        || text.contains(Address.encode(PathText.name(path)))
        || (!folder.isEmpty()
            && text.contains(folder)
            && Pattern.compile(Pattern.quote(folder) + "(?![\\p{L}\\p{N}_.-])")
                .matcher(text)
                .find());
  }
}
