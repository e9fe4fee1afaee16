package mdm.host.claude;

import java.math.BigDecimal;
import java.util.Optional;
import mdm.host.BudgetLimit;
import mdm.io.Words;
import mdm.library.Settings;
import mdm.library.Settings.BudgetTerms;
import org.jspecify.annotations.Nullable;

/** Works out how many characters the listing may take. */
final class ListingSize {
  private static final String VARIABLE = "SLASH_COMMAND_TOOL_CHAR_BUDGET";

  private ListingSize() {}

  /** Flags beat .mdm.yaml, which beats the host's variable, which beats its settings. */
  static BudgetLimit of(ClaudeCatalogue catalogue, BudgetTerms flags) {
    BudgetTerms pinned = catalogue.workspace().settings().budget();
    if (flags.chars() != null) {
      return fixed(flags.chars(), "--budget");
    }
    if (!flags.setsFormula() && pinned.chars() != null) {
      return fixed(pinned.chars(), Settings.FILE);
    }
    if (!flags.setsFormula() && !pinned.setsFormula()) {
      Optional<String> variable =
          catalogue
              .workspace()
              .environment()
              .get(VARIABLE)
              .filter(unused -> catalogue.settings().personal())
              .or(() -> catalogue.settings().variable(VARIABLE))
              .map(String::strip);
      if (variable.filter(value -> value.matches("0*[1-9]\\d*")).isPresent()) {
        return fixed(Double.parseDouble(variable.get()), VARIABLE);
      }
      variable.ifPresent(
          value ->
              catalogue
                  .workspace()
                  .notices()
                  .warn(
                      "ignoring "
                          + VARIABLE
                          + "="
                          + value
                          + ": it is not a whole number above zero"));
    }
    BigDecimal window =
        term(flags.contextWindow(), pinned.contextWindow(), Facts.number("context-window"));
    BigDecimal perToken =
        term(flags.charsPerToken(), pinned.charsPerToken(), Facts.number("chars-per-token"));
    BigDecimal fraction =
        term(
            flags.fraction(),
            pinned.fraction(),
            catalogue.settings().fraction().orElse(Facts.number("fraction")));
    return fixed(
        window.multiply(perToken).multiply(fraction).doubleValue(),
        plain(fraction.movePointRight(2))
            + "% of "
            + Words.number(window.longValue())
            + " tokens at "
            + plain(perToken)
            + " characters a token");
  }

  private static BudgetLimit fixed(double chars, String source) {
    return new BudgetLimit(Math.max(1, (int) chars), source);
  }

  private static BigDecimal term(@Nullable Double flag, @Nullable Double pinned, double fallback) {
    return BigDecimal.valueOf(flag != null ? flag : pinned != null ? pinned : fallback);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
