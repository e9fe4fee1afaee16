package mdm.host;

import mdm.document.yaml.YamlValue.Mapping;
import mdm.io.Words;

/**
 * A skill's main file as a host reads it, which is not always as YAML would.
 *
 * @param end where in the text the host's frontmatter ends; 0 if it finds none
 * @param description the field as the host has it; empty if it falls back on the body
 * @param shown what the model is told of the skill, before any cut for length
 */
public record Reading(
    Outcome outcome,
    int end,
    Mapping fields,
    String description,
    String shown,
    boolean manualOnly) {
  /** How the host fares with the frontmatter. */
  public enum Outcome {
    ABSENT,
    PARSED,
    REPAIRED,
    UNREAD
  }

  public boolean hasFields() {
    return outcome == Outcome.PARSED || outcome == Outcome.REPAIRED;
  }

  /** For a message. */
  public String whatTheModelSees() {
    return "the model will see '" + Words.shorten(shown, 120) + "'";
  }
}
