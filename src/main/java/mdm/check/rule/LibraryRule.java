package mdm.check.rule;

/** A rule that takes more than one skill to break. */
public abstract non-sealed class LibraryRule extends Rule {
  protected LibraryRule(String id, Severity severity, String summary) {
    super(id, severity, summary);
  }

  /** The rule names the file of each finding, with {@link Findings#in}. */
  public abstract void check(Library library, Findings findings);
}
