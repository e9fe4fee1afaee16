package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.Words;
import org.commonmark.internal.util.Escaping;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.testutil.TestResources;
import org.commonmark.testutil.example.Example;
import org.commonmark.testutil.example.ExampleReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every example of the CommonMark specification, against commonmark-java. */
class CommonMarkTest {
  private static final Parser ORACLE =
      Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES).build();

  static List<Example> examples() {
    List<Example> examples = ExampleReader.readExamples(TestResources.getSpec());
    assertThat(examples).hasSize(652);
    return examples;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void findsTheSameHeadings(Example example) throws IOException {
    String text = example.getSource();
    List<String> expected = new ArrayList<>();
    ORACLE
        .parse(text)
        .accept(
            new AbstractVisitor() {
              @Override
              public void visit(Heading heading) {
                int last =
                    heading.getSourceSpans().get(heading.getSourceSpans().size() - 1).getLineIndex()
                        + 1;
                expected.add(
                    heading.getLevel()
                        + " to line "
                        + last
                        + (heading.getParent().getParent() == null ? "" : " nested"));
              }
            });
    Lines lines = new Lines(text);
    assertThat(Markdown.parse(text, 0).headings())
        .map(
            heading ->
                heading.level()
                    + " to line "
                    + lines.lineOf(heading.span().end())
                    + (heading.topLevel() ? "" : " nested"))
        .as(text)
        .isEqualTo(expected);
  }

  private static <T extends Node> List<T> all(Class<T> type, Node parent) {
    List<T> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (type.isInstance(node)) {
        found.add(type.cast(node));
      }
      found.addAll(all(type, node));
    }
    return found;
  }

  private static Span span(Node node) {
    List<SourceSpan> lines = node.getSourceSpans();
    SourceSpan last = lines.get(lines.size() - 1);
    return new Span(lines.get(0).getInputIndex(), last.getInputIndex() + last.getLength());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void findsTheSameCodeSpans(Example example) throws IOException {
    String text = example.getSource();
    Markdown markdown = Markdown.parse(text, 0);
    // An agent reads a block of HTML as it stands, so mdm finds code spans there on purpose.
    List<Markdown.Prose> html = markdown.prose().stream().filter(Markdown.Prose::html).toList();
    assertThat(markdown.codeSpans())
        .filteredOn(code -> Span.find(html, Markdown.Prose::span, code.span().start()).isEmpty())
        .map(Markdown.CodeSpan::text)
        .as(text)
        .isEqualTo(
            all(Code.class, ORACLE.parse(text)).stream()
                .map(code -> Words.oneLine(code.getLiteral()))
                .toList());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void findsTheSameLinks(Example example) throws IOException {
    String text = example.getSource();
    List<String> expected = new ArrayList<>();
    for (Node node : all(Node.class, ORACLE.parse(text))) {
      if (node instanceof LinkReferenceDefinition definition) {
        expected.add("DEFINITION " + definition.getDestination());
      } else if (node instanceof Link link && isInline(link, text)) {
        expected.add("INLINE " + link.getDestination());
      } else if (node instanceof Image image && isInline(image, text)) {
        expected.add("IMAGE " + image.getDestination());
      }
    }
    assertThat(Markdown.parse(text, 0).links())
        .filteredOn(link -> link.kind() != Markdown.LinkKind.HTML)
        .map(link -> link.kind() + " " + unescaped(link.span().of(text)))
        .as(text)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  /** A link by label is found at its definition, and an autolink never leads to a file. */
  private static boolean isInline(Node link, String text) {
    return span(link).of(text).endsWith(")");
  }

  /** mdm gives an address as it is written; the oracle resolves its escapes and entities. */
  private static String unescaped(String address) {
    return Escaping.unescapeString(address);
  }
}
