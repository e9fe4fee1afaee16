package mdm.host.claude;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import mdm.host.BudgetLimit;
import mdm.io.Words;
import mdm.library.Settings;
import mdm.library.Settings.BudgetTerms;
import org.jspecify.annotations.Nullable;

/** Works out how many characters the listing may take. */
final class ListingSize {
  private static final String VARIABLE = "SLASH_COMMAND_TOOL_CHAR_BUDGET";

  /** What a formula's missing terms are when no model is named. Scripts rely on these. */
  private static final Model GENERIC = new Model("", 200_000, 4, true);

  private ListingSize() {}

  static BudgetLimit of(SettingsFiles settings, BudgetLimit.Terms terms) {
    BudgetTerms flags = terms.flags();
    BudgetTerms file = settings.workspace().settings().budget();
    if (flags.chars() != null) {
      return cap(flags.chars(), "--budget");
    }
    if (!flags.setsFormula() && terms.model() == null && file.chars() != null) {
      return cap(file.chars(), Settings.FILE);
    }
    BudgetTerms pinned =
        terms.model() == null ? file : new BudgetTerms(null, null, file.fraction(), null);
    boolean formula = flags.setsFormula() || pinned.setsFormula();
    Model model = formula && terms.model() == null ? GENERIC : Model.of(terms.model(), settings);
    String name = model.name().isEmpty() ? null : model.name();
    Bundled bundled = Bundled.of(settings, terms.records());
    Optional<Double> fixed = formula ? Optional.empty() : settings.count(VARIABLE);
    if (fixed.isPresent()) {
      return new BudgetLimit(
          fixed.get().intValue(),
          VARIABLE,
          name,
          bundled.entries(),
          bundled.source(),
          needed -> "raise " + VARIABLE + " to " + needed);
    }
    BigDecimal window = term(flags.contextWindow(), pinned.contextWindow(), model.window());
    BigDecimal perToken =
        term(flags.charsPerToken(), pinned.charsPerToken(), model.charsPerToken());
    BigDecimal fraction =
        term(
            flags.fraction(),
            pinned.fraction(),
            settings.fraction().orElse(Facts.number("fraction")));
    String source =
        plain(fraction.movePointRight(2))
            + "% of "
            + Words.number(window.longValue())
            + " tokens at "
            + plain(perToken)
            + " characters a token"
            + (model.known() ? "" : ", assumed since mdm does not know this model");
    BigDecimal whole = window.multiply(perToken);
    return new BudgetLimit(
        Math.max(1, (int) whole.multiply(fraction).doubleValue()),
        source,
        name,
        bundled.entries(),
        bundled.source(),
        needed ->
            "set skillListingBudgetFraction to "
                + plain(BigDecimal.valueOf(needed).divide(whole, 3, RoundingMode.UP))
                + " in the host's settings");
  }

  /** A team's cap is on its own skills. */
  private static BudgetLimit cap(double chars, String source) {
    return new BudgetLimit(
        Math.max(1, (int) chars),
        source,
        null,
        List.of(),
        "",
        needed -> "raise the cap to " + needed);
  }

  private static BigDecimal term(@Nullable Double flag, @Nullable Double pinned, double fallback) {
    return BigDecimal.valueOf(flag != null ? flag : pinned != null ? pinned : fallback);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
