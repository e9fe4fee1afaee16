package mdm.document.markdown;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdm.document.text.Span;
import mdm.io.Parallel;
import org.jspecify.annotations.Nullable;

/** Where things stand in a Markdown text. Every list is in the order of the text. */
public record Markdown(
    List<Heading> headings,
    List<Prose> prose,
    List<Code> code,
    List<CodeSpan> codeSpans,
    List<Link> links,
    List<Label> definitions,
    List<Label> labelUses,
    List<Span> comments,
    List<Label> htmlAnchors) {

  /**
   * A heading, whose span runs from the start of its first line to the end of its last.
   *
   * @param marker the opening hashes, or the underline
   * @param topLevel false inside a list or quote
   */
  public record Heading(
      int level, String title, Span span, Span marker, boolean setext, boolean topLevel) {}

  /**
   * A paragraph, heading or block of HTML.
   *
   * @param intro for a list item, the paragraph that leads into its list
   */
  public record Prose(Span span, @Nullable Prose intro, boolean html) {}

  /** A block of code. An indented one has no {@code fence} and is always closed. */
  public record Code(
      Span span,
      String fence,
      String info,
      boolean closed,
      boolean topLevel,
      @Nullable Prose intro) {}

  /** Inline code; the span is what stands between the backticks. */
  public record CodeSpan(Span span, String text) {}

  /** The ways in which Markdown gives an address. */
  public enum LinkKind {
    INLINE,
    IMAGE,
    DEFINITION,
    HTML
  }

  /** A link. The span is its address alone, and {@code whole} takes in its text. */
  public record Link(LinkKind kind, Span span, Span whole) {}

  /** A link or footnote label in folded case, or an HTML id. */
  public record Label(String name, Span span) {}

  /** Parses from {@code start}, which lies past any frontmatter. */
  public static Markdown parse(String text, int start) throws IOException {
    return new BlockReader(text).read(start);
  }

  /** Sets the parser up on another core, while the caller is still finding its files. */
  public static void prepare() {
    Parallel.start(BlockParsing::setUp);
  }

  public static Markdown empty() {
    return new Markdown(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  public List<Heading> outline() {
    return headings.stream().filter(Heading::topLevel).toList();
  }

  public Optional<Heading> headingAbove(int offset) {
    int index = Span.lastStartingBy(headings, Heading::span, offset);
    return index < 0 ? Optional.empty() : Optional.of(headings.get(index));
  }

  /** The span with the link text or the backticks around it. */
  public Span withMarkup(Span span) {
    return Span.find(links, Link::span, span.start())
        .map(Link::whole)
        .or(
            () ->
                Span.find(codeSpans, CodeSpan::span, span.start())
                    .map(found -> new Span(found.span().start() - 1, found.span().end() + 1)))
        .orElse(span);
  }

  public boolean inCode(int offset) {
    return Span.find(code, Code::span, offset).isPresent()
        || Span.find(codeSpans, CodeSpan::span, offset).isPresent();
  }

  public boolean inComment(int offset) {
    return Span.find(comments, span -> span, offset).isPresent();
  }

  /** The fence that swallows the rest of the text, if there is one. */
  public Optional<Code> openFence() {
    return code.isEmpty()
        ? Optional.empty()
        : Optional.of(code.get(code.size() - 1)).filter(last -> !last.closed() && last.topLevel());
  }
}
