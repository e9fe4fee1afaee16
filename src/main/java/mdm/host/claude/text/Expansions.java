package mdm.host.claude.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.host.Expansion;

/** What Claude Code replaces in a skill's main file before the model sees it. */
public final class Expansions {
  private static final Pattern EXPANDED =
      Pattern.compile("\\$ARGUMENTS|\\$\\{(?:CLAUDE_|user_config\\.)|(?<!\\S)!`|```!");

  private static final Pattern ARGUMENT = Pattern.compile("(?<!(?<!\\\\)\\\\)\\$(\\d++)(?!\\w)");
  private static final Pattern COMMAND = Pattern.compile("(?<!\\S)!`([^`]++)`");
  private static final Pattern ATTACHMENT = Pattern.compile("(?<!\\S)@([\\p{L}\\p{N}_./-]*\\w)");
  private static final Pattern VARIABLE =
      Pattern.compile("\\$(\\{?)(CLAUDE_(?:SKILL\\w*+|PLUGIN_ROOT))\\}?+(?=\"?/)");

  private Expansions() {}

  public static List<Expansion> in(Document skill, boolean inPlugin) {
    List<Expansion> found = new ArrayList<>();
    for (MatchResult match : matches(skill, "$", ARGUMENT)) {
      found.add(of(Expansion.Kind.ARGUMENT, match, 1));
    }
    for (MatchResult match : matches(skill, "!`", COMMAND)) {
      found.add(
          of(
              endsACodeSpan(skill.text(), match.start())
                  ? Expansion.Kind.FORMER_COMMAND
                  : Expansion.Kind.COMMAND,
              match,
              1));
    }
    for (MatchResult match : matches(skill, "@", ATTACHMENT)) {
      found.add(of(Expansion.Kind.ATTACHMENT, match, 1));
    }
    for (MatchResult match : matches(skill, "CLAUDE_", VARIABLE)) {
      boolean replaced =
          match.group(2).equals("CLAUDE_PLUGIN_ROOT")
              ? inPlugin
              : match.group(2).equals("CLAUDE_SKILL_DIR") && !match.group(1).isEmpty();
      if (!replaced) {
        found.add(of(Expansion.Kind.UNSET_VARIABLE, match, 2));
      }
    }
    return found;
  }

  private static List<MatchResult> matches(Document skill, String sign, Pattern pattern) {
    return skill.text().contains(sign)
        ? pattern
            .matcher(skill.text())
            .region(skill.body().start(), skill.text().length())
            .results()
            .toList()
        : List.of();
  }

  private static Expansion of(Expansion.Kind kind, MatchResult match, int group) {
    return new Expansion(kind, new Span(match.start(), match.end()), match.group(group));
  }

  /** The host pairs single backticks within a line, and knows no other kind of code span. */
  private static boolean endsACodeSpan(String text, int offset) {
    return text.substring(Lines.around(text, offset, 1000).start(), offset)
                .chars()
                .filter(c -> c == '`')
                .count()
            % 2
        == 1;
  }

  public static boolean occurIn(String text) {
    return EXPANDED.matcher(text).find();
  }
}
