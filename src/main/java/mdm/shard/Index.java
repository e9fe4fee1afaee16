package mdm.shard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import mdm.document.markdown.Address;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown;
import mdm.document.markdown.Markdown.Heading;
import mdm.document.markdown.Markdown.Link;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.PathText;

/**
 * What an index.md lists, and which of its text is the document's own.
 *
 * @param before the introduction, then any remarks among the list's items
 * @param after whatever follows the list
 */
record Index(List<Path> files, List<Span> before, Span after) {
  static final String FILE = "index.md";
  private static final Set<String> TITLES = Set.of("sections", "tableofcontents", "contents");
  private static final Pattern BULLET = Pattern.compile("\\s*(?:[-*+]|\\d+[.)])\\s+[*_]*");

  static String list(List<Section> sections, String ending) {
    StringBuilder list = new StringBuilder("## Sections" + ending + ending);
    for (Section section : sections) {
      String name = PathText.name(section.file());
      list.append("- [")
          .append(Rewrites.label(section.heading(), name))
          .append("](")
          .append(Address.encode(name))
          .append(')')
          .append(ending);
    }
    return list.toString();
  }

  static Index read(Pieces index) {
    String text = index.text();
    List<Link> items =
        index.links().stream()
            .filter(link -> link.kind() == Markdown.LinkKind.INLINE && isItem(text, link))
            .toList();
    List<Link> shards = items.stream().filter(link -> shard(index, link).isPresent()).toList();
    if (shards.isEmpty()) {
      // A hand-made index may name its files in a table or a sentence, all of which is then kept.
      return new Index(files(index, index.links()), List.of(index.all()), Span.at(text.length()));
    }
    int last = shards.get(shards.size() - 1).span().start();
    Heading title =
        index.headings().stream()
            .filter(
                heading ->
                    heading.span().start() < last
                        && TITLES.contains(Anchors.letters(heading.title())))
            .reduce((first, second) -> second)
            .orElse(null);
    int start =
        title != null ? title.span().start() : Lines.startOf(text, shards.get(0).span().start());
    int end = Lines.next(text, last);

    int introEnd = start;
    for (int left = index.part() == null ? 0 : index.part().padding();
        left > 0 && introEnd > 0;
        left--) {
      int shorter = Lines.beforeEnding(text, introEnd);
      introEnd = Lines.startOf(text, shorter) == shorter ? shorter : introEnd;
    }
    List<Span> before = new ArrayList<>(List.of(new Span(0, introEnd)));
    for (int at = title != null ? Lines.next(text, title.span().end()) : start;
        at < end;
        at = Lines.next(text, at)) {
      Span line = Lines.around(text, at);
      boolean entry =
          line.select(items, Link::span).stream()
              .anyMatch(
                  link ->
                      text.substring(link.whole().end(), Math.max(link.whole().end(), line.end()))
                              .matches("[*_\\s]*")
                          && (shard(index, link).isPresent()
                              || link.span().of(text).matches("#(table-of-)?contents")));
      if (!entry && !line.of(text).isBlank()) {
        before.add(new Span(at, Lines.next(text, at)));
      }
    }
    return new Index(
        files(index, new Span(start, end).select(items, Link::span)),
        before,
        text.substring(end).isBlank() ? Span.at(end) : new Span(end, text.length()));
  }

  private static boolean isItem(String text, Link link) {
    return BULLET
        .matcher(text)
        .region(Lines.startOf(text, link.whole().start()), link.whole().start())
        .matches();
  }

  private static List<Path> files(Pieces index, List<Link> links) {
    return links.stream().flatMap(link -> shard(index, link).stream()).distinct().toList();
  }

  private static Optional<Path> shard(Pieces index, Link link) {
    return Address.of(link.span().of(index.text()))
        .target(index.file())
        .filter(
            file ->
                !file.equals(index.file())
                    && file.startsWith(PathText.parent(index.file()))
                    && PathText.isMarkdown(PathText.name(file)));
  }
}
