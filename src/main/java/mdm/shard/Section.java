package mdm.shard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdm.document.Document;
import mdm.document.markdown.Markdown.Heading;
import mdm.document.text.Span;

/** A stretch of a document, from its heading on, and the file that it goes to. */
record Section(Heading heading, Span span, Path file) {
  int shift() {
    return heading.level() - 1;
  }

  /** Where each heading of {@code level} or above starts a section. The title is none of them. */
  static List<Section> cut(Document document, int level) {
    List<Heading> heads =
        document.markdown().outline().stream()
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
