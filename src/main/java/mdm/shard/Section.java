package mdm.shard;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.markdown.Markdown.Heading;
import mdm.document.text.Span;
import mdm.io.Words;

/** A stretch of a document, from its heading on, and the file that it goes to. */
record Section(Heading heading, Span span, Path file) {
  private static final Pattern CONTAINER = Pattern.compile("<(/?)([A-Za-z][\\w-]*+)(?=[\\s>])");

  int shift() {
    return heading.level() - 1;
  }

  /** The headings that may start a section: none between the two tags of an HTML element. */
  static List<Heading> starts(Document document) {
    Markdown markdown = document.markdown();
    Map<String, Deque<Integer>> open = new HashMap<>();
    BitSet enclosed = new BitSet();
    for (Markdown.Prose block : markdown.prose()) {
      Matcher tag =
          CONTAINER.matcher(document.text()).region(block.span().start(), block.span().end());
      while (block.html() && tag.find()) {
        Deque<Integer> starts =
            open.computeIfAbsent(Words.lower(tag.group(2)), unused -> new ArrayDeque<>());
        if (markdown.inCode(tag.start()) || markdown.inComment(tag.start())) {
          continue;
        }
        if (tag.group(1).isEmpty()) {
          starts.push(tag.start());
        } else if (!starts.isEmpty()) {
          enclosed.set(starts.pop(), tag.end());
        }
      }
    }
    return markdown.outline().stream()
        .filter(heading -> !enclosed.get(heading.span().start()))
        .toList();
  }

  /** Where each heading of {@code level} or above starts a section. The title is none of them. */
  static List<Section> cut(Document document, int level) {
    List<Heading> heads =
        starts(document).stream()
            .filter(heading -> heading.level() <= level)
            .dropWhile(heading -> level > 1 && heading.level() == 1)
            .toList();
    List<Section> sections = new ArrayList<>();
    for (int i = 0; i < heads.size(); i++) {
      int end = i + 1 < heads.size() ? heads.get(i + 1).span().start() : document.text().length();
      sections.add(
          new Section(heads.get(i), new Span(heads.get(i).span().start(), end), document.path()));
    }
    return sections;
  }

  Section to(Path target) {
    return new Section(heading, span, target);
  }
}
