package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import mdm.document.markdown.Markdown;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlRepair;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ParserProperties {
  private static Arbitrary<String> soup(String... pieces) {
    return Arbitraries.of(pieces).list().ofMaxSize(40).map(list -> String.join("", list));
  }

  @Provide
  Arbitrary<String> values() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(30),
        soup(
            "a", " ", ": ", " #", "\"", "'", "\\", "\n", "\r", "\t", "---", "null", "no", "1", "[",
            "{", "*", "&", "é", "🔥", "\u0085", "{{x}}", "$1"));
  }

  @Provide
  Arbitrary<String> headers() {
    return soup(
        "name",
        "description",
        ": ",
        ":",
        "a",
        " ",
        "\n",
        "\r\n",
        "  ",
        "\t",
        "- ",
        "#",
        "\"",
        "'",
        "[",
        "]",
        "{",
        "}",
        "|",
        ">",
        "&x ",
        "*x",
        "!!",
        "? ",
        "🔥",
        "---",
        "...",
        "%",
        Character.toString(0xA0));
  }

  @Provide
  Arbitrary<String> markdown() {
    return soup(
        "# ",
        "## ",
        "a",
        " ",
        "\n",
        "\n\n",
        "\r\n",
        "\r",
        "\t",
        "    ",
        "```",
        "~~~",
        "`",
        "> ",
        "- ",
        "1. ",
        "===",
        "---",
        "[",
        "]",
        "](",
        ")",
        "]: ",
        "[^",
        "!",
        "<",
        ">",
        "<div>",
        "<a href=x>",
        "<!--",
        "-->",
        "\\",
        "\"",
        "🔥");
  }

  @Property(seed = "1", tries = 1000)
  void anyTextReadsBackFromYaml(@ForAll("values") String value) throws Yaml.Invalid {
    assertThat(Yaml.parse("key: " + Yaml.scalar(value) + "\n", 0).text("key")).isEqualTo(value);
  }

  @Property(seed = "2", tries = 3000)
  void frontmatterNeverThrowsAndItsRepairsParse(@ForAll("headers") String header) {
    String text = "---\ndescription: " + header + "\n---\nBody\n";
    Frontmatter frontmatter = Frontmatter.of(text);
    assertThat(frontmatter.fields().fields())
        .allSatisfy(field -> assertThat(field.value().span().end()).isBetween(0, text.length()));
    if (!frontmatter.repairs().isEmpty()) {
      String mended =
          Edit.apply(text, frontmatter.repairs().stream().map(YamlRepair.Repair::edit).toList());
      assertThat(Frontmatter.of(mended).failure()).isNull();
      assertThat(mended).endsWith("\n---\nBody\n");
    }
  }

  @Property(seed = "3", tries = 3000)
  void markdownPlacesAreInOrderAndInsideTheText(@ForAll("markdown") String text)
      throws IOException {
    Markdown markdown = Markdown.parse(text, 0);
    for (List<Span> spans :
        List.of(
            markdown.headings().stream().map(Markdown.Heading::span).toList(),
            markdown.links().stream().map(Markdown.Link::span).toList(),
            markdown.codeSpans().stream().map(Markdown.CodeSpan::span).toList(),
            markdown.code().stream().map(Markdown.Code::span).toList())) {
      assertThat(spans)
          .isSortedAccordingTo(Comparator.comparingInt(Span::start))
          .allSatisfy(span -> assertThat(span.end()).isBetween(span.start(), text.length()));
    }
  }

  @Property(seed = "4", tries = 2000)
  void whateverDecodesEncodesToTheSameBytes(@ForAll byte[] bytes) {
    try {
      assertThat(TextFile.decode(bytes).bytes()).isEqualTo(bytes);
    } catch (IOException e) {
      assertThat(e).hasMessageContaining("binary");
    }
  }
}
