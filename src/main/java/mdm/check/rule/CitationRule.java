package mdm.check.rule;

import java.util.List;
import mdm.git.Commit;
import mdm.reference.judge.Stale;
import mdm.reference.judge.Verdict;

/** A rule on one way in which a citation goes stale. All of them share one audit of the file. */
public abstract non-sealed class CitationRule extends Rule {
  private final Stale.Kind kind;

  protected CitationRule(String id, Severity severity, String summary, Stale.Kind kind) {
    super(id, severity, summary);
    this.kind = kind;
  }

  public final void check(List<Stale> audit, Findings findings) {
    for (Stale stale : audit) {
      if (stale.kind() == kind) {
        findings
            .at(stale.span())
            .as(severityOf(stale.reason().verdict()))
            .about(stale.target())
            .citing(stale)
            .fix(stale.edits().isEmpty() ? null : new Fix.Splice(stale.edits(), stale.certain()))
            .help(help(stale))
            .report(stale.message());
      }
    }
  }

  private static Severity severityOf(Verdict verdict) {
    return switch (verdict) {
      case ERROR -> Severity.ERROR;
      case WARNING -> Severity.WARNING;
      case ADVICE, SILENCE -> Severity.INFO;
    };
  }

  private String help(Stale stale) {
    if (stale.suggestion() != null) {
      return stale.certain()
          ? "write '" + stale.suggestion() + "'"
          : "did you mean '" + stale.suggestion() + "'?";
    }
    Commit commit = stale.commit();
    return commit == null
        ? remedy()
        : "cite what replaced it, or drop the reference; see: git show " + commit.shortId();
  }

  /** What to do when neither the files nor their history suggest anything. */
  protected String remedy() {
    return "add the file, correct the path, or drop the reference";
  }

  /**
   * Where it is known what became of a path, all the skills that cite it share the fault. So do all
   * the paths through a missing folder.
   */
  @Override
  public String causeOf(Finding finding) {
    Stale stale = finding.reference();
    if (stale != null && !stale.folder().isEmpty()) {
      return finding.skill() + " " + stale.folder();
    }
    return stale != null && (stale.commit() != null || stale.suggestion() != null)
        ? finding.message() + " " + finding.help()
        : finding.skill()
            + " "
            + (stale == null || stale.kind() == Stale.Kind.HEADING
                ? finding.message()
                : stale.target().replaceFirst("#.*", ""));
  }
}
