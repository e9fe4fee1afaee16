package mdm.document.markdown;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlBlockBase;
import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.io.IOException;
import mdm.document.markdown.Markdown.Prose;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/**
 * Turns flexmark's blocks into a {@link Markdown}, a window at a time so that memory stays flat.
 */
final class BlockReader {
  private static final int WINDOW = 256 << 10;

  private final String text;
  private final Markdown found = Markdown.empty();
  private final InlineScanner inlines;
  private int base;

  BlockReader(String text) {
    this.text = text;
    inlines = new InlineScanner(text, found);
  }

  Markdown read(int start) throws IOException {
    base = start;
    int window = WINDOW;
    while (base < text.length()) {
      int end = text.length() - base <= window ? text.length() : Lines.next(text, base + window);
      Node document = BlockParsing.parse(text.substring(base, end));
      // The window may have cut its last block short, so that one starts the next window.
      Node unfinished = end == text.length() ? null : document.getLastChild();
      int resume =
          unfinished == null ? end : Lines.startOf(text, base + unfinished.getStartOffset());
      if (resume <= base) {
        window *= 4;
        continue;
      }
      if (unfinished != null) {
        unfinished.unlink();
      }
      readChildren(document, true, null);
      base = resume;
      window = WINDOW;
    }
    return found;
  }

  private void readChildren(Node parent, boolean topLevel, @Nullable Prose intro) {
    Prose previous = null;
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      Prose lead = previous != null ? previous : intro;
      if (node instanceof Paragraph) {
        previous = paragraph(span(node), intro);
      } else if (node instanceof Heading heading) {
        heading(heading, topLevel);
        previous = null;
      } else if (node instanceof FencedCodeBlock fence) {
        found
            .code()
            .add(
                new Markdown.Code(
                    span(node),
                    fence.getOpeningMarker().toString(),
                    fence.getInfo().toString().strip(),
                    !fence.getClosingMarker().isEmpty(),
                    topLevel,
                    lead));
      } else if (node instanceof IndentedCodeBlock) {
        found.code().add(new Markdown.Code(span(node), "", "", true, topLevel, lead));
      } else if (node instanceof HtmlBlockBase) {
        found.prose().add(new Prose(span(node), intro, true));
        inlines.scanHtml(span(node));
      } else {
        readChildren(
            node,
            topLevel && node instanceof BlockParsing.AfterFence,
            parent instanceof ListBlock ? intro : lead);
      }
    }
  }

  private Prose paragraph(Span span, @Nullable Prose intro) {
    Prose prose = new Prose(span, intro, false);
    found.prose().add(prose);
    inlines.scan(new Span(inlines.definitions(span), span.end()));
    return prose;
  }

  private void heading(Heading heading, boolean topLevel) {
    Span whole = span(heading);
    boolean setext = heading.isSetextHeading();
    Span marker = shifted(setext ? heading.getClosingMarker() : heading.getOpeningMarker());
    Span title = heading.getText().isEmpty() ? Span.at(marker.end()) : shifted(heading.getText());
    int start = whole.start();
    if (setext) {
      // Link definitions above an underline are not part of the heading.
      start = inlines.definitions(title);
      if (start >= title.end()) {
        return;
      }
      title = new Span(start, title.end());
      marker = underline(marker);
    }
    Span span = new Span(Lines.startOf(text, start), Lines.endOf(text, marker.start()));
    found
        .headings()
        .add(
            new Markdown.Heading(
                heading.getLevel(), Words.oneLine(title.of(text)), span, marker, setext, topLevel));
    found.prose().add(new Prose(span, null, false));
    inlines.scan(title);
  }

  private Span underline(Span marker) {
    int end = marker.start();
    while (end < marker.end() && text.charAt(end) == text.charAt(marker.start())) {
      end++;
    }
    return new Span(marker.start(), end);
  }

  private Span span(Node node) {
    return shifted(node.getChars());
  }

  private Span shifted(BasedSequence chars) {
    return new Span(base + chars.getStartOffset(), base + chars.getEndOffset());
  }
}
