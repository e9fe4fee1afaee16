package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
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
      Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();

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
}
