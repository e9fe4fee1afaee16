package mdm.shard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import mdm.document.Document;
import mdm.document.text.Encoding;
import mdm.document.text.TextFile;
import mdm.io.Refusal;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

/** The last guards before shards are split or joined. */
class ShelfTest extends Scratch {
  private void assertAnOpenFenceStops(String command, String shard) {
    write(shard, read(shard) + "\n```sh\nfire\n");
    Map<String, String> before = snapshot(".");
    mdm(command).refused(shard + " ends inside a code fence", "close the fence");
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void aDocumentIsNotJoinedAfterAnOpenFence() {
    write("plan.md", "# Plan\n\n## One\n\nA.\n\n## Two\n\nB.\n");
    mdm("shard plan.md --replace").ok();
    assertAnOpenFenceStops("assemble plan", "plan/one.md");
  }

  @Test
  void aSkillIsNotJoinedAfterAnOpenFence() {
    skill("long", "## One\n" + "line\n".repeat(30) + "\n## Two\n\nShort.");
    mdm("shard long --max-lines 20").ok();
    assertAnOpenFenceStops("assemble long", SKILLS + "long/references/one.md");
  }

  /** No known document makes a command fail this proof, so it is called directly. */
  @Test
  void aSplitThatWouldJoinToOtherBytesIsRefused() {
    Document source = new Document(path("plan.md"), TextFile.of("# Plan\n"));
    Shelf.prove(source, TextFile.of("# Plan\n"));
    for (TextFile joined :
        List.of(
            TextFile.of("# Plan\r\n"),
            new TextFile("# Plan\n", Encoding.UTF_8, true),
            new TextFile("# Plan\n", Encoding.WINDOWS_1252, false))) {
      assertThatThrownBy(() -> Shelf.prove(source, joined))
          .isInstanceOf(Refusal.class)
          .hasMessageContainingAll("plan.md", "the same bytes");
    }
  }
}
