package mdm.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mdm.io.Refusal;

/** Finds the conflicts that a merge left in a page. Markers in a code block may be an example. */
public final class ConflictMarkers {
  private static final Pattern MARKER = Pattern.compile("(?m)^(?:<{7}|>{7})(?: .*)?$");

  private ConflictMarkers() {}

  /** The first line of each. */
  public static List<MatchResult> in(Document page) {
    if (!page.text().contains("<<<<<<<")) {
      return List.of();
    }
    List<MatchResult> markers = MARKER.matcher(page.text()).results().toList();
    List<MatchResult> openings = new ArrayList<>();
    for (int i = 0; i + 1 < markers.size(); i++) {
      MatchResult marker = markers.get(i);
      boolean opens = marker.group().startsWith("<") && markers.get(i + 1).group().startsWith(">");
      if (opens && !page.markdown().inCode(marker.start())) {
        openings.add(marker);
      }
    }
    return openings;
  }

  /** For a command that would take the two sides for one text. */
  public static Document requireNone(Document page) {
    List<MatchResult> conflicts = in(page);
    if (!conflicts.isEmpty()) {
      throw new Refusal(
          page.path()
              + ":"
              + page.lines().lineOf(conflicts.get(0).start())
              + ": a merge conflict starts here",
          "keep one side, and delete the markers first");
    }
    return page;
  }
}
