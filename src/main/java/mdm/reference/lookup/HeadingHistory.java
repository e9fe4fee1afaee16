package mdm.reference.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.document.Document;
import mdm.document.markdown.Anchors;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.git.Commit;
import mdm.git.History;
import org.jspecify.annotations.Nullable;

/** Finds the commit in which a file lost a heading, and what the heading is called now. */
final class HeadingHistory {
  private static final int MOST_REVISIONS = 300;

  /** {@code title} is null unless the same section stands today under a new one. */
  record Loss(@Nullable Commit commit, @Nullable String title) {}

  private record Section(String title, Span body) {}

  private final History history;
  private final Document document;
  private final List<History.Touch> touches;
  private final List<History.Revision> revisions = new ArrayList<>();
  private final Map<String, List<Section>> outlines = new HashMap<>();

  HeadingHistory(History history, Document document) {
    this.history = history;
    this.document = document;
    touches = history.touches(document.path());
  }

  /** The key is a title's letters. */
  synchronized Optional<Loss> of(String key) {
    for (int age = 0; age <= Math.min(touches.size(), MOST_REVISIONS); age++) {
      if (indexOf(outline(revision(age).before()), key) >= 0) {
        return Optional.of(
            new Loss(
                age == 0 ? null : history.commit(touches.get(age - 1)).orElse(null),
                titleToday(key, age)));
      }
    }
    return Optional.empty();
  }

  /** Age 0 is the uncommitted change, which is often none. */
  private History.Revision revision(int age) {
    while (revisions.size() <= age) {
      revisions.add(
          revisions.isEmpty()
              ? new History.Revision(history.committedText(document.path()), document.text())
              : history.revision(touches.get(revisions.size() - 1)));
    }
    return revisions.get(age);
  }

  private @Nullable String titleToday(String lostKey, int lostAt) {
    String key = lostKey;
    String title = null;
    for (int age = lostAt; age >= 0; age--) {
      List<Section> after = outline(revision(age).after());
      int index = indexOf(after, key);
      title = index >= 0 ? after.get(index).title() : successor(revision(age), key);
      if (title == null) {
        return null;
      }
      key = Anchors.letters(title);
    }
    return title;
  }

  /** The one new heading that stands over mostly the same lines, or alone in the same gap. */
  private @Nullable String successor(History.Revision revision, String key) {
    List<Section> before = outline(revision.before());
    List<Section> after = outline(revision.after());
    int index = indexOf(before, key);
    if (index < 0) {
      return null;
    }
    Set<String> lines = lines(before.get(index), revision.before());
    List<String> matches = new ArrayList<>();
    for (int i = 0; i < after.size(); i++) {
      if (indexOf(before, Anchors.letters(after.get(i).title())) >= 0) {
        continue;
      }
      Set<String> others = lines(after.get(i), revision.after());
      long shared = others.stream().filter(lines::contains).count();
      boolean sameGap =
          titleAt(before, index - 1).equals(titleAt(after, i - 1))
              && titleAt(before, index + 1).equals(titleAt(after, i + 1));
      if (lines.isEmpty()
          ? sameGap && others.isEmpty()
          : 2 * shared >= Math.max(lines.size(), others.size())) {
        matches.add(after.get(i).title());
      }
    }
    return matches.size() == 1 ? matches.get(0) : null;
  }

  private static String titleAt(List<Section> sections, int index) {
    return index < 0 || index >= sections.size() ? "" : sections.get(index).title();
  }

  private static Set<String> lines(Section section, String text) {
    return section
        .body()
        .of(text)
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.toSet());
  }

  private static int indexOf(List<Section> sections, String key) {
    for (int i = 0; i < sections.size(); i++) {
      if (Anchors.letters(sections.get(i).title()).equals(key)) {
        return i;
      }
    }
    return -1;
  }

  /** A glance at each line: a full parse of hundreds of revisions would take seconds. */
  private List<Section> outline(String text) {
    return outlines.computeIfAbsent(
        text,
        unused -> {
          List<Span> headings = new ArrayList<>();
          boolean fenced = false;
          for (int at = 0; at < text.length(); at = Lines.next(text, at)) {
            fenced ^= text.startsWith("```", at) || text.startsWith("~~~", at);
            if (!fenced && text.charAt(at) == '#') {
              headings.add(new Span(at, Lines.endOf(text, at)));
            }
          }
          List<Section> sections = new ArrayList<>();
          for (int i = 0; i < headings.size(); i++) {
            String line = headings.get(i).of(text);
            sections.add(
                new Section(
                    line.substring(line.indexOf(' ') + 1).strip(),
                    new Span(
                        headings.get(i).end(),
                        i + 1 < headings.size() ? headings.get(i + 1).start() : text.length())));
          }
          return sections;
        });
  }
}
