package mdm.shard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

class RoundTripProperties {
  private Scratch scratch;

  @BeforeProperty
  void open() throws IOException {
    scratch = Scratch.in(Files.createTempDirectory("mdm"));
  }

  @AfterProperty
  void close() {
    scratch.erase();
  }

  @Provide
  Arbitrary<String> documents() {
    Arbitrary<String> block =
        Arbitraries.of(
            "## Same",
            "## same ##",
            "## Index",
            "## Sections",
            "## Émail",
            "##",
            "  ## [A](b.md) `c`",
            "### Same",
            "###### Deep",
            "# Title",
            "Under\n---",
            "Over\n===",
            "text  ",
            "\t",
            "````\n```\n## no\n```\n````",
            "~~~\n# no\n~~~",
            "> ## quoted",
            "- ## listed",
            "- [x](same.md)",
            "    ## code",
            "<div>\n## no\n</div>",
            "| a |\n|---|",
            "[a](#same) [b](#same-1) [c](#Title) [d](#none)",
            "![p](./i/p%20q.png) [u](../up.md#x) [s](doc.md#same)"
                + " [w](https://example.invalid/#same)",
            "<img src=\"i.png\"> <a id=\"spot\"></a> [t](#spot)",
            "[r][k] and[^n]",
            "[k]: <a b.md> 'title'",
            "[k]: #same",
            "[^n]: Note [r][k].",
            "{{placeholder}}");
    return Combinators.combine(block, Arbitraries.of("\n", "\n\n", "\n\n\n"))
        .as(String::concat)
        .list()
        .ofMaxSize(16)
        .map(blocks -> String.join("", blocks));
  }

  @Property(seed = "5", tries = 250)
  void aDocumentComesBackByteForByte(
      @ForAll("documents") String before, @ForAll("documents") String after, @ForAll Saved saved) {
    scratch.remove("doc");
    byte[] original = saved.bytes(before + "\n\n## Здесь\n" + after);
    scratch.write("doc.md", original);
    scratch.mdm("shard doc.md --replace").ok();
    scratch.mdm("assemble doc").ok();
    assertThat(scratch.bytes("doc.md")).isEqualTo(original);
  }

  @Property(seed = "6", tries = 150)
  void aSkillComesBackByteForByte(
      @ForAll("documents") String before, @ForAll("documents") String after, @ForAll Saved saved) {
    scratch.remove(".claude");
    String text =
        Scratch.text(
            Scratch.DESCRIPTION, before + "\n\n## Long\n" + "line\n".repeat(150) + "\n" + after);
    scratch.write(Scratch.fileOf("kiln"), saved.bytes(text));
    Map<String, String> original = scratch.snapshot(".");
    scratch.mdm("shard kiln --max-lines " + (text.lines().count() - 100)).ok();
    assertThat(scratch.snapshot(".")).isNotEqualTo(original);
    scratch.mdm("assemble kiln").ok();
    assertThat(scratch.snapshot(".")).isEqualTo(original);
  }
}
