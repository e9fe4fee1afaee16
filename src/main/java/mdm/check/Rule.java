package mdm.check;

import static mdm.check.Severity.ERROR;
import static mdm.check.Severity.INFO;
import static mdm.check.Severity.WARNING;

import java.util.List;
import java.util.stream.Stream;
import mdm.io.Words;

/** Every rule. Its id is its name in kebab case, and is never changed or reused. */
public enum Rule {
  FILE_UNREADABLE(ERROR, "The file cannot be read as text"),
  FILE_ENCODING(ERROR, "The file is not saved as UTF-8"),
  FILE_BOM(WARNING, "The file starts with a byte-order mark"),
  FILE_NAME_CASE(ERROR, "SKILL.md is spelled in another case"),
  FILE_TOO_DEEP(ERROR, "The skill is nested too deep to load"),
  FILE_NOT_IN_FOLDER(WARNING, "A skill is saved as a flat file"),
  FILE_UPLOAD_SIZE(ERROR, "The skill is too large to upload"),
  FRONTMATTER_MISSING(ERROR, "The skill has no frontmatter"),
  FRONTMATTER_MISPLACED(ERROR, "The frontmatter does not start on line 1"),
  FRONTMATTER_UNCLOSED(ERROR, "The frontmatter is never closed"),
  FRONTMATTER_MARKER(WARNING, "A --- marker has white space after it"),
  FRONTMATTER_INVALID(ERROR, "The frontmatter is not valid YAML"),
  FRONTMATTER_UNQUOTED(WARNING, "A value needs quotes, and only some hosts forgive that"),
  FRONTMATTER_DUPLICATE_KEY(ERROR, "A key is set twice"),
  FRONTMATTER_MISSPELLED_KEY(WARNING, "A key is a misspelling of a known one"),
  FRONTMATTER_UNKNOWN_KEY(INFO, "A key is not one that the host knows"),
  FRONTMATTER_TYPE(ERROR, "A value is of the wrong type"),
  FRONTMATTER_VALUE(ERROR, "A value is not one that its key allows"),
  FRONTMATTER_COMMENT(WARNING, "Text after ' #' is lost as a comment"),
  FRONTMATTER_NO_EFFECT(WARNING, "Keys cancel each other or have no effect"),
  NAME_MISSING(ERROR, "The spec requires a name"),
  NAME_FORMAT(ERROR, "The name breaks the spec's format"),
  NAME_CHARACTERS(ERROR, "The name holds characters that the host rejects"),
  NAME_RESERVED(ERROR, "The name is reserved"),
  NAME_MISMATCH(WARNING, "The name differs from the folder"),
  DESCRIPTION_MISSING(ERROR, "The description is missing or empty"),
  DESCRIPTION_TOO_LONG(WARNING, "The description is too long"),
  DESCRIPTION_MARKUP(ERROR, "The description holds a tag, which uploads refuse"),
  BODY_EMPTY(WARNING, "The skill has no instructions"),
  BODY_TOO_LONG(WARNING, "The body is over 500 lines"),
  BODY_UNCLOSED_FENCE(WARNING, "A code fence is never closed"),
  BODY_PLACEHOLDER(WARNING, "A template placeholder was never filled in"),
  REF_BROKEN_LINK(ERROR, "A link leads to a missing file"),
  REF_MISSING(WARNING, "A cited file is probably missing"),
  REF_CASE(ERROR, "A path differs from its file in letter case"),
  REF_MOVED(ERROR, "A cited file has moved"),
  REF_DELETED(ERROR, "A cited file was deleted"),
  REF_HEADING(ERROR, "A cited heading does not exist"),
  REF_SKILL(ERROR, "A cited skill does not exist"),
  CONFLICT_SHADOWED(ERROR, "A skill of another scope wins the name"),
  CONFLICT_COMMAND(WARNING, "A skill hides a command file"),
  CONFLICT_DUPLICATE_NAME(ERROR, "Two skills have one name"),
  CONFLICT_CASE(WARNING, "Two names differ only by case"),
  CONFLICT_BUILT_IN(INFO, "A skill hides one of the host's own commands"),
  CONFLICT_SYNCED(INFO, "A skill takes the short name of a synced skill"),
  BUDGET_EXCEEDED(WARNING, "The descriptions do not fit the listing"),
  STYLE_NO_TRIGGER(WARNING, "The description does not say when to use the skill"),
  STYLE_VAGUE_DESCRIPTION(WARNING, "The description is vague"),
  STYLE_OVER_EAGER(WARNING, "The description claims too many requests"),
  STYLE_FIRST_PERSON(WARNING, "The description is in the first person"),
  STYLE_SIMILAR_DESCRIPTION(WARNING, "Two descriptions compete"),
  STYLE_STAGE_GAP(WARNING, "Stage files skip a number"),
  STYLE_STAGE_NO_EXIT(WARNING, "A stage does not say when to go on"),
  STYLE_UNCITED_FILE(INFO, "Nothing cites a bundled file"),
  STYLE_DEEP_REFERENCE(INFO, "A reference is reached only through another"),
  STYLE_NO_CONTENTS(INFO, "A long reference has no contents list"),
  STYLE_ON_EXIT(WARNING, "Nothing runs an On Exit section"),
  STYLE_MACHINE_PATH(WARNING, "A path works on one machine only"),
  STYLE_DOUBLE_PREFIX(WARNING, "A path variable is prefixed twice"),
  STYLE_HEDGE(INFO, "An instruction hedges"),
  STYLE_SHOUTING(WARNING, "Capitals pile up"),
  STYLE_BARE_PROHIBITION(INFO, "A prohibition has neither reason nor alternative"),
  STYLE_REPEATED_PASSAGE(WARNING, "Several skills hold the same passage"),
  STYLE_KITCHEN_SINK(INFO, "One skill covers many subjects at length");

  private final Severity severity;
  private final String summary;

  Rule(Severity severity, String summary) {
    this.severity = severity;
    this.summary = summary;
  }

  public String id() {
    return Words.id(this);
  }

  /** The usual level. The profile or the weight of the evidence can change it for one finding. */
  public Severity severity() {
    return severity;
  }

  public String summary() {
    return summary;
  }

  public String family() {
    return id().substring(0, id().indexOf('-'));
  }

  public static List<String> ids() {
    return Stream.of(values()).map(Rule::id).toList();
  }

  /** Whether the word is this rule's id, or its family as {@code ref} or {@code ref-*}. */
  public boolean isNamedBy(String word) {
    return word.equals(id()) || word.equals(family()) || word.equals(family() + "-*");
  }
}
