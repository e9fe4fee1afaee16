package mdm.check.rules.conflict;

import static java.util.stream.Collectors.joining;

import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue;
import mdm.host.Conflict;
import mdm.host.other.Miss;
import mdm.library.Workspace;

/** Reports each clash of one kind once, on the last of its parties that is being checked. */
abstract class ConflictRule extends LibraryRule {
  private final Conflict.Kind kind;

  ConflictRule(String id, Severity severity, String summary, Conflict.Kind kind) {
    super(id, severity, summary);
    this.kind = kind;
  }

  @Override
  public final void check(Library library, Findings findings) {
    for (Conflict conflict : library.catalogue().conflicts()) {
      if (conflict.kind() == kind) {
        conflict.parties().stream()
            .filter(library.checked()::contains)
            .reduce((first, second) -> second)
            .ifPresent(
                entry ->
                    findings
                        .in(entry)
                        .at(
                            entry
                                .document()
                                .fields()
                                .scalar("name")
                                .map(YamlValue::span)
                                .orElse(Span.START))
                        .as(
                            (conflict.identical() || !conflict.unreachable())
                                    && severity() == Severity.ERROR
                                ? Severity.WARNING
                                : severity())
                        .skippedFor(
                            kind == Conflict.Kind.DUPLICATE_NAME ? Miss.Kind.NAME_TAKEN : null)
                        .about(conflict.name())
                        .help(conflict.remedy())
                        .report(message(library.catalogue().workspace(), conflict)));
      }
    }
  }

  private static String message(Workspace workspace, Conflict conflict) {
    if (conflict.losers().isEmpty()) {
      return conflict.why();
    }
    String paths =
        conflict.parties().stream()
            .map(party -> workspace.display(party.file()))
            .collect(joining(" and "));
    return "'"
        + conflict.name()
        + "' is claimed by "
        + paths
        + ": "
        + conflict.why()
        + (conflict.identical() ? " (the copies are identical)" : "");
  }
}
