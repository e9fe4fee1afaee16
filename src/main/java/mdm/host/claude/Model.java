package mdm.host.claude;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/**
 * The model that a session would use, and its terms.
 *
 * @param known false if its terms are only assumed to be those of current models
 */
record Model(String name, int window, int charsPerToken, boolean known) {
  private static final String LARGE = "[1m]";
  private static final Map<String, String> ALIASES = Facts.pairs("model.aliases");

  /** The one asked for, else the host's variable, else its setting, else its default. */
  static Model of(@Nullable String asked, SettingsFiles settings) {
    String chosen =
        Optional.ofNullable(asked)
            .or(() -> settings.variable("ANTHROPIC_MODEL"))
            .or(settings::model)
            .orElse(Facts.text("model.default"));
    boolean large = false;
    String name = Words.lower(chosen.strip());
    for (int hops = 0; hops <= ALIASES.size(); hops++) {
      large |= name.endsWith(LARGE);
      String bare = name.replace(LARGE, "");
      name =
          !ALIASES.containsKey(bare)
              ? bare
              : Words.lower(
                  settings
                      .variable("ANTHROPIC_DEFAULT_" + bare.toUpperCase(Locale.ROOT) + "_MODEL")
                      .orElse(ALIASES.get(bare)));
    }
    boolean older = Facts.words("model.older").stream().anyMatch(name::contains);
    boolean known = older || Facts.words("model.current").stream().anyMatch(name::contains);
    boolean small = (older && !large) || settings.isOn("CLAUDE_CODE_DISABLE_1M_CONTEXT");
    double window =
        settings
            .count("CLAUDE_CODE_MAX_CONTEXT_TOKENS")
            .filter(tokens -> !known)
            .orElse(Facts.number(small ? "window.small" : "window.large"));
    return new Model(
        name + (older && !small ? LARGE : ""),
        (int) window,
        (int) Facts.number(older ? "chars-per-token.older" : "chars-per-token.current"),
        known);
  }
}
