package mdm.output.html;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the page shows, as text and numbers that Mustache escapes and prints. */
public record Page(
    String title,
    String date,
    String checked,
    Quarter quarter,
    List<Action> actions,
    List<Listing> lists,
    List<Filter> filters,
    List<Topic> topics,
    Gauge budget,
    List<ConflictRow> conflicts,
    List<Panel> skills) {
  /** Text, with the address that it leads to if it has one. */
  public record Link(String text, @Nullable String href) {}

  /** What changed in the period. */
  public record Quarter(String heading, List<Chart> charts, List<Change> changes) {}

  /** One figure over time. {@code line} is the points of an SVG polyline. */
  public record Chart(
      String label,
      String value,
      String change,
      String tone,
      String line,
      List<Dot> dots,
      String from,
      String to,
      String description) {}

  /** A point of a chart. */
  public record Dot(long x, long y, long above, String value) {}

  /** The skills or faults that came or went. */
  public record Change(String label, List<Link> items) {}

  /** Something to do, by whom, and how. */
  public record Action(
      String verb, String tone, Link subject, List<Fact> facts, String owner, String command) {}

  /** A piece of evidence. */
  public record Fact(String message, @Nullable Link place) {}

  /** One of prune's lists. */
  public record Listing(String title, int count, List<Action> items) {}

  /** A severity that can be switched on and off. */
  public record Filter(String severity, long count, boolean on) {}

  /** The faults of one plugin or topic. */
  public record Topic(String name, String summary, boolean open, List<Fault> faults) {}

  /** One cause with its places, and the request that would mend it. */
  public record Fault(
      String severity,
      String rule,
      String message,
      Link skill,
      List<Link> places,
      @Nullable Link commit,
      String source,
      String help,
      String request) {}

  /** The listing against its limit. Widths are in per cent of the track. */
  public record Gauge(
      String summary,
      String source,
      boolean over,
      long usedWidth,
      long limitAt,
      String limit,
      List<Change> details) {}

  /** A clash of names. */
  public record ConflictRow(
      String name, String why, String winner, List<String> losers, String remedy) {}

  /** All that is known of one skill. */
  public record Panel(
      String id,
      String name,
      String description,
      Link file,
      int cost,
      int lines,
      int faults,
      String changed,
      @Nullable Link commit,
      String state,
      List<Link> tags,
      List<Fact> facts,
      List<Change> neighbours) {}
}
