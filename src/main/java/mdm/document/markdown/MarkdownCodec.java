package mdm.document.markdown;

import java.util.ArrayList;
import java.util.List;
import mdm.document.text.Span;
import mdm.io.cache.Codec;
import mdm.io.cache.Tape;
import org.jspecify.annotations.Nullable;

/** Parsed Markdown in the cache. */
public enum MarkdownCodec implements Codec<Markdown> {
  INSTANCE;

  private static final List<Markdown.LinkKind> KINDS = List.of(Markdown.LinkKind.values());

  @Override
  public void write(Markdown markdown, Tape tape) {
    tape.put(markdown.headings().size());
    for (Markdown.Heading heading : markdown.headings()) {
      heading
          .marker()
          .write(heading.span().write(tape.put(heading.level()).put(heading.title())))
          .put(heading.setext())
          .put(heading.topLevel());
    }
    tape.put(markdown.prose().size());
    for (Markdown.Prose prose : markdown.prose()) {
      writeProse(prose, tape);
    }
    tape.put(markdown.code().size());
    for (Markdown.Code code : markdown.code()) {
      writeIntro(
          code.intro(),
          code.span()
              .write(tape)
              .put(code.fence())
              .put(code.info())
              .put(code.closed())
              .put(code.topLevel()));
    }
    tape.put(markdown.codeSpans().size());
    for (Markdown.CodeSpan code : markdown.codeSpans()) {
      code.span().write(tape).put(code.text());
    }
    tape.put(markdown.links().size());
    for (Markdown.Link link : markdown.links()) {
      link.whole().write(link.span().write(tape.put(KINDS.indexOf(link.kind()))));
    }
    tape.put(markdown.comments().size());
    for (Span comment : markdown.comments()) {
      comment.write(tape);
    }
    for (List<Markdown.Label> labels :
        List.of(markdown.definitions(), markdown.labelUses(), markdown.htmlAnchors())) {
      tape.put(labels.size());
      for (Markdown.Label label : labels) {
        label.span().write(tape.put(label.name()));
      }
    }
  }

  @Override
  public Markdown read(Tape tape) {
    List<Markdown.Heading> headings = new ArrayList<>();
    for (int left = tape.number(); left > 0; left--) {
      headings.add(
          new Markdown.Heading(
              tape.number(),
              tape.text(),
              Span.read(tape),
              Span.read(tape),
              tape.flag(),
              tape.flag()));
    }
    List<Markdown.Prose> prose = new ArrayList<>();
    for (int left = tape.number(); left > 0; left--) {
      prose.add(readProse(tape));
    }
    List<Markdown.Code> code = new ArrayList<>();
    for (int left = tape.number(); left > 0; left--) {
      code.add(
          new Markdown.Code(
              Span.read(tape),
              tape.text(),
              tape.text(),
              tape.flag(),
              tape.flag(),
              readIntro(tape)));
    }
    List<Markdown.CodeSpan> codeSpans = new ArrayList<>();
    for (int left = tape.number(); left > 0; left--) {
      codeSpans.add(new Markdown.CodeSpan(Span.read(tape), tape.text()));
    }
    List<Markdown.Link> links = new ArrayList<>();
    for (int left = tape.number(); left > 0; left--) {
      links.add(new Markdown.Link(KINDS.get(tape.number()), Span.read(tape), Span.read(tape)));
    }
    List<Span> comments = new ArrayList<>();
    for (int left = tape.number(); left > 0; left--) {
      comments.add(Span.read(tape));
    }
    return new Markdown(
        headings,
        prose,
        code,
        codeSpans,
        links,
        readLabels(tape),
        readLabels(tape),
        comments,
        readLabels(tape));
  }

  private static List<Markdown.Label> readLabels(Tape tape) {
    List<Markdown.Label> labels = new ArrayList<>();
    for (int left = tape.number(); left > 0; left--) {
      labels.add(new Markdown.Label(tape.text(), Span.read(tape)));
    }
    return labels;
  }

  private static void writeProse(Markdown.Prose prose, Tape tape) {
    writeIntro(prose.intro(), prose.span().write(tape));
    tape.put(prose.html());
  }

  private static Markdown.Prose readProse(Tape tape) {
    return new Markdown.Prose(Span.read(tape), readIntro(tape), tape.flag());
  }

  private static void writeIntro(Markdown.@Nullable Prose intro, Tape tape) {
    tape.put(intro != null);
    if (intro != null) {
      writeProse(intro, tape);
    }
  }

  private static Markdown.@Nullable Prose readIntro(Tape tape) {
    return tape.flag() ? readProse(tape) : null;
  }
}
