package mdm.shard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdm.document.markdown.Address;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown.Heading;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.PathText;

/** The two changes that text needs when it moves: heading levels and relative addresses. */
final class Rewrites {
  private Rewrites() {}

  /** Adds {@code by} levels, which may be negative. Headings in lists and quotes stay. */
  static List<Edit> shift(String text, List<Heading> headings, int by) {
    List<Edit> edits = new ArrayList<>();
    for (Heading heading : headings) {
      int level = Math.min(6, heading.level() + by);
      if (!heading.topLevel() || level == heading.level()) {
        continue;
      }
      if (!heading.setext()) {
        edits.add(new Edit(heading.marker(), "#".repeat(level)));
      } else if (level <= 2) {
        edits.add(
            new Edit(heading.marker(), (level == 1 ? "=" : "-").repeat(heading.marker().length())));
      } else {
        // An underline can say only 1 or 2.
        int underline = Lines.startOf(text, heading.marker().start());
        edits.add(Edit.insert(heading.span().start(), "#".repeat(level) + " "));
        edits.add(
            new Edit(new Span(Lines.beforeEnding(text, underline), heading.span().end()), ""));
      }
    }
    return edits;
  }

  /** The same target, from another folder. Works on the address as written, so its escapes stay. */
  static String rebase(Address address, Path from, Path to) {
    String path = address.path();
    if (!path.isEmpty() && !from.equals(to)) {
      Path target = Path.of(Address.encode(from.toString())).resolve(path).normalize();
      path =
          PathText.relative(Path.of(Address.encode(to.toString())), target)
              + (path.endsWith("/") ? "/" : "");
    }
    return path + address.query() + address.fragment();
  }

  static String address(Path fromFile, Path toFile) {
    return Address.encode(PathText.relative(PathText.parent(fromFile), toFile));
  }

  /** A heading's title, safe as the text of a link. */
  static String label(Heading heading, String fallback) {
    String title = Anchors.plain(heading.title());
    if (!title.isBlank() && title.chars().noneMatch(c -> "`[]<\\".indexOf(c) >= 0)) {
      return title;
    }
    boolean simpleCode = title.matches("[^`]*+(`[^`\\[\\]<\\\\]++`(?!`)[^`]*+)*+");
    return title.isBlank()
        ? fallback
        : (simpleCode ? title : title.replace("`", "")).replaceAll("[\\[\\]<\\\\]", "\\\\$0");
  }
}
