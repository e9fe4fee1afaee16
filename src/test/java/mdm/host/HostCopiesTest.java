package mdm.host;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

/** A project that keeps a library for each host. */
class HostCopiesTest extends Scratch {
  private void copy(String hostFolder, String name, String body) {
    write(
        hostFolder + "/skills/" + name + "/SKILL.md",
        text("name: " + name + "\n" + DESCRIPTION, body));
  }

  @Test
  void aHostWithItsOwnCopyLosesNothing() {
    copy(".claude", "fire", "Cone 6.");
    copy(".agents", "fire", "Cone 10.");
    write(".codex/config.toml", "");
    write("opencode.json", "{}");
    assertThat(findings()).containsExactly("info host-copy-differs 1");
    assertThat(findings("--host=codex", "--host=opencode"))
        .containsExactly("info host-copy-differs 1");
    assertThat(mdm("hosts --host opencode").out()).doesNotContain("change 'name'");
  }

  @Test
  void aFaultInTheCopyThatAHostDoesNotNeedCostsNothing() {
    skill("fire", "Cone 6.");
    copy(".agents", "fire", "Cone 6.");
    assertThat(findings("--host=opencode")).containsExactly("info host-copy-differs 1");
    remove(".agents");
    assertThat(findings("--host=opencode")).containsExactly("error host-skipped 1");
  }

  @Test
  void aCopyThatTheHostSkipsIsNone() {
    copy(".claude", "fire", "Cone 6.");
    write(".agents/skills/fire/SKILL.md", text(DESCRIPTION, "Cone 6."));
    assertThat(findings("--host=gemini")).contains("error host-unreachable 1");
  }

  @Test
  void copiesAreNamedOnceForEachNameWhateverHostsAreInUse() {
    copy(".claude", "fire", "Cone 6.");
    copy(".agents", "fire", "Cone 10.");
    copy(".github", "fire", "Cone 04.");
    assertThat(finding().string("message").orElseThrow())
        .contains(fileOf("fire"), ".agents/skills/fire/SKILL.md", ".github/skills/fire/SKILL.md");
  }

  @Test
  void copiesOutsideTheLibraryCountOnlyInAWholeCheck() {
    copy(".claude", "glaze", "Dip.");
    copy(".agents", "fire", "Cone 10.");
    copy(".github", "fire", "Cone 04.");
    assertThat(findings()).containsExactly("info host-copy-differs 1");
    assertThat(findings("glaze")).isEmpty();
  }

  @Test
  void linksLineEndingsAndIgnoredLibrariesAreNoDifference() {
    copy(".claude", "fire", "Cone 6.");
    link(".agents/skills/fire", "../../.claude/skills/fire");
    write(".github/skills/fire/SKILL.md", read(fileOf("fire")).replace("\n", "\r\n"));
    copy(".gemini", "fire", "Mine.");
    write(".gitignore", ".gemini/\n");
    commit();
    assertThat(findings()).isEmpty();
  }

  @Test
  void twoOfANameInOneLibraryAreRivalsAndThatIsSaidOnce() {
    copy(".claude", "fire", "Cone 6.");
    skill("oven", "name: fire\n" + DESCRIPTION, "Bake.");
    link(".agents/skills", "../.claude/skills");
    assertThat(findings("--host=opencode"))
        .containsExactly("info name-mismatch 2", "error conflict-duplicate-name 2");
  }

  @Test
  void aSkillThatIsMisplacedInAHostsOwnLibraryStaysAWarning() {
    copy(".agents", "fire", "Cone 6.");
    move(".agents/skills/fire/SKILL.md", "fire.md");
    link(".agents/skills/fire/SKILL.md", "../../../fire.md");
    write(".codex/config.toml", "");
    assertThat(findings()).containsExactly("warning host-unreachable 1");
  }
}
