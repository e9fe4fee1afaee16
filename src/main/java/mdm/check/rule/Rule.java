package mdm.check.rule;

/**
 * One kind of fault. A rule reads what it is given and reports; it never prints or writes. Its page
 * is the {@code .txt} file beside its class.
 */
public abstract sealed class Rule
    permits FileRule, CitationRule, SkillRule, LibraryRule, JudgedRule {
  /** The command whose business a rule is. A review also gives validate's errors. */
  public enum Stage {
    VALIDATE,
    REVIEW,
    BOTH
  }

  private final String id;
  private final String family;
  private final Severity severity;
  private final String summary;

  Rule(String id, Severity severity, String summary) {
    this.id = id;
    this.severity = severity;
    this.summary = summary;
    family = id.substring(0, id.indexOf('-'));
  }

  /** Never changed or reused. */
  public final String id() {
    return id;
  }

  public final String family() {
    return family;
  }

  /** The usual level. The profile or the weight of the evidence can change it for one finding. */
  public final Severity severity() {
    return severity;
  }

  public final String summary() {
    return summary;
  }

  public Stage stage() {
    return switch (family) {
      case "style", "script", "judge" -> Stage.REVIEW;
      default -> Stage.VALIDATE;
    };
  }

  /** A matter of taste, which runs only if --select or the settings ask for it. */
  public boolean isOptIn() {
    return false;
  }

  /**
   * Whether all its findings in a library are one thing to tell the authors, as those of taste are.
   */
  public boolean isHabit() {
    return isOptIn();
  }

  /** False if the file in a finding only stands for the library, and may be another tomorrow. */
  public boolean isAboutItsFile() {
    return true;
  }

  /** Whether the word is this rule's id, or its family as {@code ref} or {@code ref-*}. */
  public final boolean isNamedBy(String word) {
    return word.equals(id) || word.equals(family) || word.equals(family + "-*");
  }

  @Override
  public final String toString() {
    return id;
  }

  /** What findings of this rule share if they are one fault in several places. */
  public String causeOf(Finding finding) {
    return isHabit() ? "" : finding.skill() + " " + finding.message();
  }
}
