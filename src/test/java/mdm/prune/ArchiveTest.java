package mdm.prune;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class ArchiveTest extends Scratch {
  @Test
  void restoreBringsBackEveryByteAndMode() {
    skill("old-kiln", "Go.");
    skill("oven", "Run /old-kiln.");
    commit();
    script(SKILLS + "old-kiln/untracked.sh", "true");
    Map<String, String> before = snapshot(".");
    assertThat(mdm("archive old-kiln --reason", "cracked lid").ok().err())
        .contains("cited by .claude/skills/oven/SKILL.md:4");
    assertThat(mdm("list --dir .").lines()).containsExactly("oven");
    assertThat(mdm("restore --format json").rows("archived", "name", "reason"))
        .containsExactly("old-kiln cracked lid");
    mdm("restore old-kiln").ok();
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void oneNameArchivedTwiceKeepsBoth() {
    for (String body : List.of("First.", "Second.")) {
      skill("kiln", body);
      mdm("archive kiln").ok();
    }
    mdm("restore kiln").ok();
    mdm("restore kiln").refused("exists again");
    assertThat(read(fileOf("kiln"))).contains("Second.");
    mdm("rename kiln newer").ok();
    mdm("restore kiln").ok();
    assertThat(read(fileOf("kiln"))).contains("First.");
  }

  @Test
  void ofALinkedSkillOnlyTheLinkMoves() {
    skillAt("shared/kiln");
    link(SKILLS + "kiln", "../../shared/kiln");
    Map<String, String> before = snapshot(".");
    mdm("archive kiln").ok();
    assertThat(list(SKILLS)).isEmpty();
    assertThat(path("shared/kiln/SKILL.md")).exists();
    mdm("restore kiln").ok();
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void aRecordCannotSendASkillOutOfTheProject() {
    skill("kiln", "Go.");
    mdm("archive kiln").ok();
    replace(
        ".claude/skills-archive/" + list(".claude/skills-archive").get(0) + "/archived.json",
        "skills/kiln",
        "../../elsewhere/kiln");
    mdm("restore kiln").refused("outside");
  }

  @Test
  void leftoversThatStandInTheWayOfARestoreAreNamed() {
    skill("pot", "Throw it.");
    mdm("archive pot").ok();
    write(SKILLS + "pot/.env", "TOKEN=1");
    mdm("restore pot").refused("holds only leftovers: .env", "move that folder aside");
  }
}
