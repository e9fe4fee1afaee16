package mdm.check.rules.budget;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Collectors;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.check.rules.description.Description;
import mdm.host.Budget;
import mdm.host.BudgetLimit;
import mdm.host.Catalogue;
import mdm.host.Usage;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Settings;

/** The descriptions do not fit the listing. */
public final class BudgetExceeded extends LibraryRule {

  public BudgetExceeded() {
    super("budget-exceeded", Severity.WARNING, "The descriptions do not fit the listing");
  }

  /** It is reported on whichever skill is largest. */
  @Override
  public boolean isAboutItsFile() {
    return false;
  }

  @Override
  public void check(Library library, Findings findings) {
    if (!library.isJudgedAsLoaded()) {
      return;
    }
    Catalogue catalogue = library.catalogue();
    BudgetLimit limit = catalogue.limit(Settings.BudgetTerms.NONE);
    // Separate plugins are installed separately, so each has the budget to itself.
    for (List<Entry> group :
        catalogue.entries().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> library.machineWide() ? "" : catalogue.namespace(entry)))
            .values()) {
      Budget budget = catalogue.budget(group, limit, Usage.NONE);
      if (budget.over()) {
        budget.lines().stream()
            .map(Budget.Line::entry)
            .filter(library.checked()::contains)
            .findFirst()
            .ifPresent(
                entry ->
                    report(
                        budget,
                        entry,
                        library.machineWide() ? "" : catalogue.plugin(entry),
                        findings));
      }
    }
  }

  private static void report(Budget budget, Entry entry, String plugin, Findings findings) {
    String largest =
        budget.lines().stream()
            .limit(3)
            .map(line -> line.entry().name() + " (" + line.cost() + ")")
            .collect(joining(", "));
    findings
        .in(entry)
        .at(Description.place(entry.document()))
        .about(plugin)
        .help("see what to trim with: mdm budget")
        .report(
            "the listing of "
                + (plugin.isEmpty() ? "these skills" : "plugin " + plugin)
                + " takes "
                + Words.number(budget.used())
                + " characters of a budget of "
                + Words.number(budget.limit().chars())
                + ", so the host drops "
                + Words.count(budget.dropped().size(), "description")
                + "; the largest are "
                + largest);
  }
}
