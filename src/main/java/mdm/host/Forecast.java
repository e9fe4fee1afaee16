package mdm.host;

import java.util.List;
import mdm.library.Entry;
import org.jspecify.annotations.Nullable;

/**
 * What a session would be shown.
 *
 * @param onSmallModel the same with a small window, if no model was asked for and that differs
 * @param byUse whether records of use decided what is dropped
 */
public record Forecast(Budget budget, @Nullable Budget onSmallModel, boolean byUse) {
  public static Forecast of(View view, BudgetLimit.Terms terms) {
    Catalogue catalogue = view.catalogue();
    List<Entry> entries = catalogue.entries().stream().filter(view::covers).toList();
    BudgetLimit limit = catalogue.limit(terms);
    Budget budget = catalogue.budget(entries, limit, Usage.NONE);
    // Use decides only what is dropped, so it is read only when something is.
    Usage usage =
        budget.over() && terms.records()
            ? view.host().usage(view.workspace(), view.workspace().environment().now())
            : Usage.NONE;
    BudgetLimit small =
        terms.model() != null || limit.model() == null
            ? limit
            : catalogue.limit(
                new BudgetLimit.Terms(terms.flags(), catalogue.smallModel(), terms.records()));
    return new Forecast(
        usage.isEmpty() ? budget : catalogue.budget(entries, limit, usage),
        small.chars() < limit.chars() ? catalogue.budget(entries, small, usage) : null,
        !usage.isEmpty());
  }
}
