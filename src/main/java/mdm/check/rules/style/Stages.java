package mdm.check.rules.style;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mdm.check.rule.Skill;
import mdm.document.Document;
import mdm.io.PathText;

/** The numbered files of a skill that works in stages. */
final class Stages {
  private static final Pattern STAGE =
      Pattern.compile("(?:(?:step|stage|phase)[-_]?(\\d{1,2})|(\\d\\d))[-_].*\\.md");

  private static final Pattern IN_ORDER =
      Pattern.compile("(?i)\\b(stages?|steps?|phases?|in order)\\b");

  private Stages() {}

  static boolean isStage(Path file) {
    return STAGE.matcher(PathText.name(file)).matches();
  }

  /** Those of each folder that SKILL.md sends the agent through, in order. */
  static List<List<Document>> of(Skill skill) {
    return skill.bundled().stream()
        .filter(document -> isStage(document.path()))
        .sorted(Comparator.comparingInt(Stages::number))
        .collect(Collectors.groupingBy(document -> PathText.parent(document.path())))
        .values()
        .stream()
        .filter(stages -> isRoute(skill, stages.get(0).path()))
        .toList();
  }

  /** A line speaks of stages, and names the first of them or their folder. */
  private static boolean isRoute(Skill skill, Path first) {
    String folder = PathText.folder(skill.relative(first));
    return skill
        .main()
        .text()
        .lines()
        .anyMatch(
            line ->
                IN_ORDER.matcher(line).find()
                    && (line.contains(PathText.name(first))
                        || (!folder.isEmpty()
                            && (line + " ").matches(".*" + Pattern.quote(folder) + "[`) ].*"))));
  }

  static int number(Document stage) {
    return Integer.parseInt(STAGE.matcher(PathText.name(stage.path())).replaceFirst("$1$2"));
  }
}
