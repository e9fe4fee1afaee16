package mdm.host.other;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Workspace;

/**
 * The listing of a project's skills in Codex or Copilot CLI. The other hosts have no limit.
 *
 * @param excess what the host does past its limit
 */
public record OtherBudget(int limit, String unit, int bundled, List<Line> lines, String excess) {
  private static final int CODEX_TOKENS = 5440;
  private static final int CODEX_BUNDLED = 432;
  private static final int COPILOT_CHARS = 15_000;
  private static final int COPILOT_BUNDLED = 766;
  private static final int COPILOT_MARKUP = 95;

  /** One skill's entry. */
  public record Line(Entry skill, int cost) {}

  public int used() {
    return bundled + lines.stream().mapToInt(Line::cost).sum();
  }

  /** With {@code cap}, a team's limit on its own skills. One that is off costs nothing. */
  public static OtherBudget of(
      OtherHost host, Workspace workspace, Optional<Integer> cap, Predicate<Entry> isOff) {
    if (host != OtherHost.CODEX && host != OtherHost.COPILOT) {
      throw new Refusal(
          "no limit on the listing is known for " + host.title(),
          "give --host codex, copilot or claude-code");
    }
    boolean codex = host == OtherHost.CODEX;
    List<Line> lines =
        new Loading(host, workspace)
            .listed().stream()
                .filter(isOff.negate())
                .map(skill -> new Line(skill, codex ? inCodex(skill) : inCopilot(skill)))
                .sorted(Comparator.comparingInt(line -> -line.cost()))
                .toList();
    int copilot =
        workspace
            .environment()
            .get("SKILL_CHAR_BUDGET")
            .filter(text -> text.matches("\\d{1,9}"))
            .map(Integer::valueOf)
            .orElse(COPILOT_CHARS);
    return new OtherBudget(
        cap.orElse(codex ? CODEX_TOKENS : copilot),
        codex ? "token" : "character",
        cap.isPresent() ? 0 : codex ? CODEX_BUNDLED : COPILOT_BUNDLED,
        lines,
        codex
            ? "every description is cut to an equal share"
            : "the first skills by name keep their descriptions, and the rest are bare names");
  }

  private static int inCodex(Entry skill) {
    String text = skill.description().substring(0, Math.min(1024, skill.description().length()));
    return (("- "
                    + new Headers(skill).name()
                    + ": "
                    + text
                    + " (file: r1/"
                    + skill.name()
                    + "/SKILL.md)\n")
                .getBytes(UTF_8)
                .length
            + 3)
        / 4;
  }

  private static int inCopilot(Entry skill) {
    return new Headers(skill).name().length()
        + skill
            .description()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;")
            .replace("'", "&apos;")
            .length()
        + COPILOT_MARKUP;
  }
}
