package mdm.host.claude;

import java.util.regex.Pattern;

/** What Claude Code replaces in a skill's main file before the model sees it. */
final class Expansions {
  private static final Pattern EXPANDED =
      Pattern.compile("\\$ARGUMENTS|\\$\\{(?:CLAUDE_|user_config\\.)|(?<!\\S)!`|```!");

  private Expansions() {}

  static boolean occurIn(String text) {
    return EXPANDED.matcher(text).find();
  }
}
