package mdm.shard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class ShardReferencesTest extends Scratch {
  @Test
  void whatCannotBeRepointedIsListed() {
    write(
        "docs/studio.md",
        """
        # Studio

        ## Clay

        @notes/clay.md

        ## Fire

        <picture><source srcset="a.png 1x, b.png 2x"><img src="a.png"></picture>

        <div style="background: url(b.png)"></div>

        Ask @someone.
        """);
    Stream.of("docs/notes/clay.md", "docs/a.png", "docs/b.png").forEach(file -> write(file, "x"));
    write("CLAUDE.md", "@docs/studio.md\n");
    write("build.py", "open('docs/studio.md')\n");
    write("site.html", "<a href=\"docs/studio.md\">x</a>\n");
    link("latest.md", "docs/studio.md");
    skill("kiln", "Read `docs/studio.md`.\n\nThen `docs/studio.md` `## Fire`.");
    commit();
    assertThat(
            mdm("shard docs/studio.md --replace --format json")
                .ok()
                .rows("mentions", "file", "line"))
        .containsExactlyInAnyOrder(
            "docs/studio.md 5",
            "docs/studio.md 9",
            "docs/studio.md 11",
            "latest.md 0",
            "CLAUDE.md 1",
            "build.py 1",
            "site.html 1",
            fileOf("kiln") + " 6");
    assertThat(read(fileOf("kiln"))).contains("Read `docs/studio/index.md`.");
  }

  @Test
  void theHostWillNotLoadAShardedInstructionFile() {
    write("CLAUDE.md", "# Rules\n\n## One\n\nA.\n");
    assertThat(mdm("shard CLAUDE.md --replace").ok().err())
        .contains("will not load CLAUDE/index.md");
  }

  @Test
  void anHtmlElementIsNeverCutInTwo() {
    write(
        "a.md",
        """
        ## Clay

        <details>
        <summary>Old recipes</summary>

        ## Ash glaze

        Sieve it.

        </details>

        ## Fire

        <div>

        ## Never closed
        """);
    assertThat(mdm("shard a.md --format json").rows("files", "title"))
        .containsExactly("Clay", "Fire", "Never closed");
    assertThat(read("a/clay.md")).contains("<details>", "</details>");
  }

  @Test
  void assemblingElsewhereSaysWhichLinksItStrands() {
    write("docs/a.md", "## One\n\n[b](b.md)\n");
    write("docs/b.md", "B.\n");
    mdm("shard docs/a.md").ok();
    assertThat(mdm("assemble docs/a out.md").ok().err()).contains("do not reach docs/b.md");
  }

  @Test
  void aSkillWhoseMainFileIsALinkIsShardedAtItsSource() {
    write("shared/kiln.md", text(DESCRIPTION, "## Part\n" + "line\n".repeat(30)));
    link(fileOf("kiln"), "../../../shared/kiln.md");
    mdm("shard kiln --max-lines 20").refused("is a link");
  }
}
