package mdm.host.switches;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Skills that a host does not find through a link at the project's root. */
class CopiesAndPackagesTest extends SwitchScratch {
  @ParameterizedTest
  @CsvSource({
    "'', .agents, project",
    "'', .codex, project",
    "~/, .agents, personal",
    "~/, .codex, personal"
  })
  void codexHasEveryCopySwitched(String base, String folder, String scope) {
    remove(".agents/skills");
    String copy = base + folder + "/skills/kiln";
    named(base + SKILLS + "kiln", "kiln");
    named(copy, "kiln");
    String skill = "kiln --scope " + scope;
    assertThat(loads("codex", skill)).isTrue();
    assertThat(mdm("disable --host codex " + skill).ok().out()).contains(folder + "/skills/kiln");
    assertThat(read(CODEX)).contains(path(copy + "/SKILL.md").toString());
    assertThat(cell("codex", skill).string("reason").orElseThrow()).contains("switched off");
    assertThat(mdm("enable --host codex " + skill).ok().out()).doesNotContain("does not load");
    assertThat(path(CODEX)).doesNotExist();
  }

  @Test
  void aCopyThatDiffersIsNamedAndSwitched() {
    remove(".agents/skills");
    write(".agents/skills/kiln/SKILL.md", text("name: kiln\n" + DESCRIPTION, "Older."));
    assertThat(mdm("hosts kiln --host codex --host gemini").out().replaceAll("\\s+", " "))
        .contains("it loads .agents/skills/kiln instead", "move .agents/skills/kiln aside");
    mdm("disable kiln --host codex").ok();
    assertThat(read(CODEX)).contains(".agents/skills/kiln/SKILL.md");
  }

  @Test
  void aCopyStaysOffThroughARename() {
    remove(".agents/skills");
    named(".agents/skills/kiln", "kiln");
    mdm("disable kiln --host codex").ok();
    mdm("rename kiln oven").ok();
    assertThat(read(CODEX)).contains(".agents/skills/" + list(".agents/skills").get(0) + "/");
  }

  @Test
  void aPackageIsJudgedAndLinkedFromItself() {
    remove(".agents/skills");
    named("apps/web/" + SKILLS + "wheel", "wheel");
    assertThat(mdm("-C apps/web hosts").out()).containsPattern("wheel +yes +no +no +yes +yes +yes");
    mdm("-C apps/web validate --host opencode").ok();
    assertThat(mdm("-C apps/web hosts --link").out()).containsPattern("wheel( +yes){6}");
    assertThat(path("apps/web/.agents/skills")).isSymbolicLink();
    assertThat(list(".agents")).isEmpty();
    assertThat(list(SKILLS)).doesNotContain("wheel");
    mdm("-C apps/web disable wheel --host gemini --host opencode").ok();
    assertThat(mdm("-C apps/web hosts").out()).containsPattern("wheel +yes +yes +no +no +yes");
  }
}
