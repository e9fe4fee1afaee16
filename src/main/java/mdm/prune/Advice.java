package mdm.prune;

import static java.util.stream.Collectors.joining;

import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;

/**
 * The command that deals with each line of the lists. {@code options} are what the user gave to
 * find the library.
 */
public record Advice(Pruner.Result result, String options) {
  /** The skill's name, or its path where that is not enough. */
  public String word(Assessment assessment) {
    String name = assessment.skill().name();
    boolean shared =
        result.assessments().stream().filter(other -> other.skill().name().equals(name)).count()
            > 1;
    return Words.shellWord(
        shared ? result.catalogue().workspace().display(result.inView(assessment).root()) : name);
  }

  public String of(Assessment assessment) {
    return "mdm "
        + (assessment.action() == Assessment.Action.RETIRE
            ? "archive "
            : assessment.has(Evidence.Kind.SHADOWED)
                ? "show "
                : assessment.hasCertainFixes() ? "validate --fix " : "edit ")
        + word(assessment)
        + options;
  }

  public String of(Group group) {
    return group.likeness() == Group.Likeness.NAME
        ? "mdm describe "
            + Words.shellWord(group.reason().replaceFirst(".* ", "").replace("*", ""))
            + options
        : "mdm edit "
            + group.members().stream().limit(4).map(this::word).collect(joining(" "))
            + options;
  }

  /** As in "kiln:41" or "kiln/references/cones.md:3". */
  public static String place(Assessment assessment, Evidence fact) {
    Entry skill = assessment.skill();
    Evidence.Place place = fact.place();
    return skill.name()
        + (place == null
            ? ""
            : (place.file().equals(skill.file())
                    ? ""
                    : "/" + PathText.relative(skill.folder(), place.file()))
                + ":"
                + place.line());
  }
}
