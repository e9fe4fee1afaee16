package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mdm.document.markdown.Anchors;
import mdm.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnchorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Plain heading|plain-heading",
        "What's new?|whats-new",
        "Fire & glaze|fire--glaze",
        "Use `snake_case` here|use-snake_case-here",
        "A [link](x.md) and _stress_|a-link-and-stress",
        "焼成 の 手順|焼成-の-手順",
        "`obj.__init__()` call|obj__init__-call",
        "![logo](x.png) Title|-title",
        "Q&A &mdash; notes|qa--notes",
        "Title {#custom}|title-custom",
        "It&#39;s fine|its-fine",
        "See <https://e.com/x>|see-httpsecomx",
        "_snake_case word_|snake_case-word",
        "[wiki](https://e.com/a_(b)) page|wiki-page"
      })
  void slugsATitle(String title, String anchor) {
    assertThat(Anchors.slug(title)).isEqualTo(anchor);
  }

  @Test
  void numbersRepeatsPastAnchorsThatAreTaken() {
    Anchors anchors = new Anchors();
    assertThat(Stream.of("Step", "Step 1", "Step", "Step").map(anchors::next))
        .containsExactly("step", "step-1", "step-2", "step-3");
  }

  /** The answers are github-slugger's, recorded by src/conformance/anchors.js. */
  @Test
  void agreeWithGitHubsSlugger() throws IOException {
    Anchors anchors = new Anchors();
    List<Json> cases =
        Json.parse(Files.readString(Path.of("src/test/resources/conformance/anchors.json")))
            .children("cases");
    assertThat(
            cases.stream()
                .map(row -> row.string("title").orElseThrow())
                .map(title -> title + " => " + anchors.next(title)))
        .hasSize(400)
        .containsExactlyElementsOf(
            cases.stream()
                .map(
                    row ->
                        row.string("title").orElseThrow()
                            + " => "
                            + row.string("anchor").orElse(""))
                .toList());
  }
}
