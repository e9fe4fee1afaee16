package mdm.check.rules.budget;

import static java.util.stream.Collectors.joining;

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
    BudgetLimit limit = catalogue.limit(BudgetLimit.Terms.ofSettings(library.machineWide()));
    for (Budget budget : catalogue.budget(catalogue.entries(), limit, Usage.NONE).listings()) {
      if (!budget.dropped().isEmpty()) {
        budget.lines().stream()
            .map(Budget.Line::entry)
            .filter(library.checked()::contains)
            .findFirst()
            .ifPresent(entry -> report(budget, entry, findings));
      }
    }
  }

  private static void report(Budget budget, Entry entry, Findings findings) {
    String plugin = budget.plugin();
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
                + (budget.limit().model() == null ? "" : " on " + budget.limit().model())
                + ", so the host drops "
                + Words.count(budget.dropped().size(), "description")
                + "; the largest are "
                + largest);
  }
}
