package mdm.check.rules.style;

import java.nio.file.Path;
import java.util.Collection;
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

  private Stages() {}

  static boolean isStage(Path file) {
    return STAGE.matcher(PathText.name(file)).matches();
  }

  /** Those of each folder, in order. */
  static Collection<List<Document>> of(Skill skill) {
    return skill.bundled().stream()
        .filter(document -> isStage(document.path()))
        .sorted(Comparator.comparingInt(Stages::number))
        .collect(Collectors.groupingBy(document -> PathText.parent(document.path())))
        .values();
  }

  static int number(Document stage) {
    return Integer.parseInt(STAGE.matcher(PathText.name(stage.path())).replaceFirst("$1$2"));
  }
}
