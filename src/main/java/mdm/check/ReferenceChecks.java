package mdm.check;

import mdm.history.Commit;
import mdm.reference.Stale;

/** The {@code ref-*} rules: each kind of stale citation as a finding. */
final class ReferenceChecks {
  private ReferenceChecks() {}

  static void report(Stale stale, Findings findings) {
    Rule rule = Rule.valueOf("REF_" + stale.kind().name());
    Findings.Draft draft =
        findings
            .report(rule, stale.span(), stale.message())
            .as(stale.proven() ? Severity.ERROR : Severity.WARNING)
            .about(stale.target())
            .citing(new Finding.Reference(stale.target(), stale.suggestion(), stale.commit()));
    if (!stale.edits().isEmpty()) {
      draft.fix(new Fix.Splice(stale.edits(), stale.certain()));
    }
    draft.help(help(stale));
  }

  private static String help(Stale stale) {
    if (stale.suggestion() != null) {
      return stale.certain()
          ? "write '" + stale.suggestion() + "'"
          : "did you mean '" + stale.suggestion() + "'?";
    }
    Commit commit = stale.commit();
    if (commit != null) {
      return "cite what replaced it, or drop the reference; see: git show " + commit.shortId();
    }
    return switch (stale.kind()) {
      case HEADING -> "cite a heading that the file has";
      case SKILL -> "cite a skill that exists";
      default -> "add the file, correct the path, or drop the reference";
    };
  }
}
