package mdm.output.html;

import java.util.List;

/** What the page shows, as text and numbers that Mustache escapes and prints. */
public record Page(
    String title,
    String date,
    String usage,
    List<Tile> tiles,
    Chart chart,
    List<SkillRow> skills,
    List<FindingRow> findings,
    List<Filter> filters,
    List<ConflictRow> conflicts,
    List<Candidate> candidates,
    List<Citer> citers) {

  /** A headline figure. The tone is good, warning, error or plain. */
  public record Tile(String value, String label, String tone, String section) {}

  /** Widths are in per cent of the track. */
  public record Chart(
      String summary,
      String source,
      boolean over,
      long usedWidth,
      long limitAt,
      String limit,
      List<Bar> bars) {}

  /** One skill's share of the listing. */
  public record Bar(String name, int cost, long width, String listed) {}

  /** A row of the table of skills. */
  public record SkillRow(
      String name,
      String description,
      int cost,
      int lines,
      long errors,
      long warnings,
      String changed,
      String verdict) {}

  /** A finding, with the request that its button copies. */
  public record FindingRow(
      String severity,
      String rule,
      String place,
      String message,
      String source,
      String help,
      String request) {}

  /** A severity that can be switched on and off. */
  public record Filter(String severity, long count, boolean on) {}

  /** A clash of names. */
  public record ConflictRow(
      String name, String why, String winner, List<String> losers, String remedy) {}

  /** A skill to prune or review. */
  public record Candidate(String name, String verdict, List<String> evidence) {}

  /** A skill or rules file with its neighbours. */
  public record Citer(String name, List<String> cites, List<String> citedBy) {}
}
