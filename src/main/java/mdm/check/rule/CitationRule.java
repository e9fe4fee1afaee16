package mdm.check.rule;

import java.util.List;
import mdm.git.Commit;
import mdm.reference.judge.Stale;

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
            .as(stale.proven() ? Severity.ERROR : Severity.WARNING)
            .about(stale.target())
            .citing(stale)
            .fix(stale.edits().isEmpty() ? null : new Fix.Splice(stale.edits(), stale.certain()))
            .help(help(stale))
            .report(stale.message());
      }
    }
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
}
