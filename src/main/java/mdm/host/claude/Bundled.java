package mdm.host.claude;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdm.host.Budget;
import mdm.host.claude.text.Shown;
import mdm.io.Json;
import mdm.library.Workspace;

/** The entries that Claude Code adds to the listing itself, and how mdm knows their sizes. */
record Bundled(List<Budget.Other> entries, String source) {
  /** A listing comes early in a session, or not at all. */
  private static final int LINES_SEARCHED = 40;

  private static final int SESSIONS_SEARCHED = 5;

  /** A later version adds entries among the known ones; a longer gap is the user's own skills. */
  private static final int MOST_NEW_IN_A_ROW = 4;

  static Bundled of(SettingsFiles settings, boolean records) {
    Map<String, Integer> widths = new LinkedHashMap<>();
    Facts.pairs("listed").forEach((name, width) -> widths.put(name, Integer.valueOf(width)));
    String source = "as in Claude Code " + Facts.text("version");
    Optional<Json> event =
        records && settings.personal() ? newestListing(settings.workspace()) : Optional.empty();
    Map<String, Integer> seen =
        event.map(found -> widthsIn(found.child("attachment"), widths)).orElse(Map.of());
    if (!seen.isEmpty()) {
      source =
          "as in your transcript of "
              + event
                  .flatMap(found -> found.string("timestamp"))
                  .map(time -> time.split("T")[0])
                  .orElse("the last session");
    }
    List<Budget.Other> entries = new ArrayList<>();
    (seen.isEmpty() ? widths : seen)
        .forEach(
            (name, width) -> {
              if (!settings.disablesBundled()
                  || Facts.words("listed.despite-disabling").contains(name)) {
                entries.add(
                    new Budget.Other(
                        name,
                        Budget.Other.Kind.BUNDLED,
                        Math.min(width, settings.entryChars()),
                        !Facts.words("listed.competing").contains(name)));
              }
            });
    return new Bundled(entries, source);
  }

  /** Only this project's sessions count, since another's settings may switch entries off. */
  private static Optional<Json> newestListing(Workspace workspace) {
    return Transcripts.sessionsOf(workspace).stream()
        .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
        .limit(SESSIONS_SEARCHED)
        .flatMap(file -> listingIn(file).stream())
        .findFirst();
  }

  private static Optional<Json> listingIn(Path session) {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(session), UTF_8))) {
      for (String line :
          lines
              .lines()
              .limit(LINES_SEARCHED)
              .filter(text -> text.contains("\"skill_listing\""))
              .toList()) {
        Json event = Json.parse(line);
        if (event.child("attachment").flag("isInitial").orElse(false)) {
          return Optional.of(event);
        }
      }
    } catch (IOException | UncheckedIOException sweptOrCutOff) {
      // The sizes of the version that was observed stand in.
    }
    return Optional.empty();
  }

  /** The host's entries close the listing, from the first that keeps the order which mdm knows. */
  private static Map<String, Integer> widthsIn(Json listing, Map<String, Integer> known) {
    List<String> names = listing.strings("names");
    List<String> order = List.copyOf(known.keySet());
    int first = names.size();
    int rank = order.size();
    for (int i = names.size() - 1; i >= 0 && !names.get(i).contains(":"); i--) {
      int place = order.indexOf(names.get(i));
      if (place >= rank || (place >= 0 && first < names.size() && first - i > MOST_NEW_IN_A_ROW)) {
        break;
      }
      if (place >= 0) {
        first = i;
        rank = place;
      }
    }
    String content = "\n" + listing.string("content").orElse("");
    Map<String, Integer> widths = new LinkedHashMap<>();
    int end = content.length();
    for (int i = names.size() - 1; i >= first; i--) {
      int start = content.lastIndexOf("\n- " + names.get(i), end - 1);
      if (start < 0) {
        return Map.of();
      }
      String text =
          content.substring(
              Math.min(end, start + "\n- ".length() + names.get(i).length() + ": ".length()), end);
      // An entry that lost its text in that session has its usual size.
      widths.put(
          names.get(i), text.isEmpty() ? known.getOrDefault(names.get(i), 0) : Shown.width(text));
      end = start;
    }
    Map<String, Integer> inOrder = new LinkedHashMap<>();
    names
        .subList(first, names.size())
        .forEach(name -> inOrder.put(name, widths.getOrDefault(name, 0)));
    return inOrder;
  }
}
