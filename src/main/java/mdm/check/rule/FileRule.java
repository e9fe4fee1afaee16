package mdm.check.rule;

/** A rule on one Markdown file. Its findings depend on nothing but the {@link Text} it is given. */
public abstract non-sealed class FileRule extends Rule {
  protected FileRule(String id, Severity severity, String summary) {
    super(id, severity, summary);
  }

  /** A file that cannot be read has one fault, so other rules leave it alone. */
  public boolean appliesTo(Text file) {
    return file.isReadable();
  }

  public abstract void check(Text file, Findings findings);
}
