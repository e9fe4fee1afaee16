package mdm.check;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mdm.document.Span;
import mdm.document.YamlValue;
import mdm.host.Budget;
import mdm.host.BudgetLimit;
import mdm.host.Catalogue;
import mdm.host.Conflict;
import mdm.host.Usage;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Settings;

/** The rules that take more than one skill to break: {@code conflict-*} and {@code budget-*}. */
final class LibraryChecks {
  private LibraryChecks() {}

  /** One finding for each clash that involves a checked entry. */
  static void checkConflicts(
      Catalogue catalogue, Predicate<Entry> checked, Function<Entry, Findings> findingsIn) {
    for (Conflict conflict : catalogue.conflicts()) {
      List<Entry> candidates = new ArrayList<>(conflict.parties());
      Collections.reverse(candidates);
      candidates.stream()
          .filter(checked)
          .findFirst()
          .ifPresent(
              entry -> {
                Rule rule = Rule.valueOf("CONFLICT_" + conflict.kind().name());
                String paths =
                    conflict.parties().stream()
                        .map(party -> catalogue.workspace().display(party.file()))
                        .collect(joining(" and "));
                String message =
                    conflict.losers().isEmpty()
                        ? conflict.why()
                        : "'"
                            + conflict.name()
                            + "' is claimed by "
                            + paths
                            + ": "
                            + conflict.why()
                            + (conflict.identical() ? " (the copies are identical)" : "");
                Span span =
                    entry
                        .document()
                        .fields()
                        .scalar("name")
                        .map(YamlValue::span)
                        .orElse(Span.START);
                findingsIn
                    .apply(entry)
                    .report(rule, span, message)
                    .as(
                        conflict.identical() && rule.severity() == Severity.ERROR
                            ? Severity.WARNING
                            : rule.severity())
                    .about(conflict.name())
                    .help(conflict.remedy());
              });
    }
  }

  /** Separate plugins are installed separately, so each has the budget to itself. */
  static void checkBudget(
      Catalogue catalogue,
      boolean machineWide,
      Predicate<Entry> checked,
      Function<Entry, Findings> findingsIn) {
    BudgetLimit limit = BudgetLimit.of(catalogue, Settings.BudgetTerms.NONE, machineWide);
    for (List<Entry> group :
        catalogue.entries().stream()
            .collect(Collectors.groupingBy(entry -> machineWide ? "" : catalogue.namespace(entry)))
            .values()) {
      Budget budget = Budget.of(catalogue, group, limit, Usage.NONE, Instant.EPOCH);
      budget.lines().stream()
          .map(Budget.Line::entry)
          .filter(entry -> budget.over() && checked.test(entry))
          .findFirst()
          .ifPresent(
              entry -> {
                String plugin = machineWide ? "" : catalogue.plugin(entry);
                String largest =
                    budget.lines().stream()
                        .limit(3)
                        .map(line -> line.entry().name() + " (" + line.cost() + ")")
                        .collect(joining(", "));
                findingsIn
                    .apply(entry)
                    .report(
                        Rule.BUDGET_EXCEEDED,
                        DescriptionChecks.place(entry.document()),
                        "the listing of "
                            + (plugin.isEmpty() ? "these skills" : "plugin " + plugin)
                            + " takes "
                            + Words.number(budget.used())
                            + " characters of a budget of "
                            + Words.number(limit.chars())
                            + ", so the host drops "
                            + Words.count(budget.dropped().size(), "description")
                            + "; the largest are "
                            + largest)
                    .about(plugin)
                    .help("see what to trim with: mdm budget");
              });
    }
  }
}
