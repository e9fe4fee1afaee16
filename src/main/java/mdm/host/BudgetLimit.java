package mdm.host;

import java.util.List;
import java.util.function.IntFunction;
import mdm.library.Settings;
import org.jspecify.annotations.Nullable;

/**
 * How many characters the listing may take, and what the host fills part of that with itself.
 *
 * @param source where the figure comes from
 * @param model null if the terms were given and no model's
 * @param bundled the host's own entries; none under a team's cap on its own skills
 * @param bundledSource where their sizes come from
 * @param advice how to get a larger listing, given the characters needed
 */
public record BudgetLimit(
    int chars,
    String source,
    @Nullable String model,
    List<Budget.Other> bundled,
    String bundledSource,
    IntFunction<String> advice) {
  /**
   * What a command asks for. Each part beats .mdm.yaml, which beats whatever the host is told.
   *
   * @param records whether the user's transcripts may be read
   */
  public record Terms(Settings.BudgetTerms flags, @Nullable String model, boolean records) {
    public static Terms ofSettings(boolean records) {
      return new Terms(Settings.BudgetTerms.NONE, null, records);
    }
  }
}
