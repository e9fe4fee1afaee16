package mdm.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With no options, mdm works out what the project is, and says what it left out. */
class ProjectKindsTest extends Scratch {
  private List<String> names(String... options) {
    return mdm("list", options).ok().out().lines().toList();
  }

  private List<String> skipped(String... options) {
    return mdm("validate --format json", options).rows("skipped", "path", "reason");
  }

  private void marketplace() {
    writeJson(
        ".claude-plugin/marketplace.json",
        "{'name':'studio','owner':{'name':'Ann'},'plugins':[{'name':'pots','source':'./plugins/pots'},{'name':'tiles','source':'./plugins/tiles'}]}");
    writeJson("plugins/pots/.claude-plugin/plugin.json", "{'name':'pots'}");
    writeJson("plugins/tiles/.claude-plugin/plugin.json", "{'name':'tiles'}");
    skillAt("plugins/pots/skills/kiln");
    skillAt("plugins/tiles/skills/glaze");
    commit();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kiln",
        "clay-skills/kiln",
        "library/firing/kiln",
        "src/studio-skills/plan/kiln",
        "plugins/pots/skills/kiln",
        "skills/.curated/kiln",
        ".github/skills/kiln",
        "packages/app/.claude/skills/kiln",
        "docs/skills/kiln"
      })
  void findsACollectionInAnyFolder(String folder) {
    skillAt(folder);
    skillAt("~/.claude/skills/mine");
    assertThat(names()).containsExactly("kiln");
    commit();
    assertThat(mdm("validate").ok().out()).isEqualTo("Checked 1 skill: no problems.\n");
  }

  @Test
  void aRepositoryMayBeOneSkillUnderAnyName() {
    write(
        "SKILL.md",
        text("name: kiln\n" + DESCRIPTION, "Read [cones](references/cones.md) and CHANGELOG.md."));
    write("CHANGELOG.md", "Dropped [this](old.md).");
    commit();
    assertThat(findings()).containsExactly("info ref-broken-link 1", "error ref-broken-link 5");
  }

  @Test
  void everyCommandSeesAMarketplace() {
    marketplace();
    skill("release", "Tag it.");
    assertThat(names()).containsExactly("glaze", "kiln", "release");
    assertThat(mdm("validate").ok().out()).contains("Checked 3 skills");
    assertThat(mdm("prune --format json").rows("skills", "name"))
        .containsExactlyInAnyOrder("glaze", "kiln", "release");
    assertThat(mdm("prune --dir plugins --format json").rows("skills", "name"))
        .containsExactlyInAnyOrder("glaze", "kiln");
    mdm("rename kiln oven").ok();
    mdm("archive glaze").ok();
    mdm("restore glaze").ok();
    assertThat(names()).containsExactly("glaze", "oven", "release");
    mdm("validate --since HEAD").ok();
  }

  @Test
  void aMarketplaceSaysWhichPluginASkillIsIn() {
    writeJson(
        ".claude-plugin/marketplace.json",
        "{'plugins':[{'name':'pots','source':'./','skills':['./skills/kiln']},{'name':'tiles','source':'./','skills':['./skills/glaze']}]}");
    skillAt("skills/kiln");
    skillAt("skills/glaze");
    assertThat(mdm("budget --format json").rows("skills", "command"))
        .containsExactlyInAnyOrder("pots:kiln", "tiles:glaze");
  }

  @Test
  void createPutsASkillWithTheOthers() {
    marketplace();
    assertThat(mdm("create slip --yes").exits(2).err()).contains("--plugin: pots, tiles");
    mdm("create slip --yes --dir .").exits(2);
    mdm("create slip --yes --plugin tiles").ok();
    mdm("-C plugins/pots create wedge --yes").ok();
    assertThat(path("plugins/tiles/skills/slip/SKILL.md")).exists();
    assertThat(path("plugins/pots/skills/wedge/SKILL.md")).exists();
    remove("plugins/tiles");
    mdm("create trim --yes --dir .").ok();
    assertThat(path("plugins/pots/skills/trim/SKILL.md")).exists();
    assertThat(list("~/")).doesNotContain(".claude");
  }

  @Test
  void namesWhatOnlyLooksLikeASkill() {
    skillAt("skills/kiln");
    write("template/SKILL.md", text("name: blank-pot\n" + DESCRIPTION, "Steps go here."));
    write("chat-packs/tutor/SKILL.md", "# Tutor\n\nAsk which cone.\n");
    write("tests/fixtures/skills/bad/SKILL.md", "Broken on purpose.");
    write("skills/_available/raku/SKILL.md", "Not yet.");
    commit();
    for (String[] options : List.of(new String[0], new String[] {"--dir", "."})) {
      assertThat(findings(options)).isEmpty();
      assertThat(skipped(options))
          .containsExactly(
              "chat-packs/tutor/SKILL.md not in a folder of skills, and without frontmatter",
              "skills/_available/raku/SKILL.md put aside, in _available",
              "template/SKILL.md a starter template",
              "tests/fixtures/skills/bad/SKILL.md a sample or a test's fixture");
    }
  }

  @Test
  void namesTheSkillsOutsideAProjectsLibrary() {
    skill("kiln", "Fire.");
    skill("vendored", "Fire.");
    skillAt("contrib/glaze");
    write(".mdm.yaml", "exclude: [vendored/]\n");
    commit();
    assertThat(mdm("validate").ok().err())
        .contains(
            "Not checked: contrib/glaze (outside the library; add --dir .",
            "vendored (excluded in .mdm.yaml)");
    assertThat(mdm("").ok().out()).contains("Not checked: contrib/glaze");
    assertThat(skipped("kiln")).isEmpty();
  }

  @Test
  void aLinkedSkillFileIsAPageAndAnUnlinkedOneIsASkill() {
    skill("kiln", "See [cooling](cooling/SKILL.md).");
    write(
        SKILLS + "kiln/cooling/SKILL.md",
        text("name: kiln-cooling\n" + DESCRIPTION, "See [more](gone.md)."));
    assertThat(findings()).containsExactly("error ref-broken-link 5");
    skill("kiln", "Fire.");
    assertThat(findings()).contains("error file-too-deep 1");
  }

  @Test
  void passesOverWhatTheAuthorDidNotWrite() {
    skillAt("skills/kiln");
    write("skills/kiln/tools/pyvenv.cfg", "home = /usr/bin");
    write("skills/kiln/tools/lib/pyro/README.md", "[a](b.md)");
    skillAt("skills/kiln/tools/lib/pyro/skills/pyro");
    write("skills/__MACOSX/kiln/SKILL.md", "junk");
    write("skills/kiln/._SKILL.md", new byte[] {0, 5, 22, 7});
    skillAt("dist/skills/kiln");
    write(".gitignore", "dist/\n");
    link(".gemini/skills/kiln/SKILL.md", "../../../skills/kiln/SKILL.md");
    commit();
    assertThat(names("--dir", ".")).containsExactly("kiln");
    assertThat(findings("--dir", ".", "--ignore", "host")).isEmpty();
    assertThat(skipped()).isEmpty();
  }

  @Test
  void aProjectWithoutSkillsIsToldSo() {
    skillAt("~/.claude/skills/mine");
    commit();
    assertThat(mdm("validate").ok().out()).isEqualTo("Found no skills, so nothing was checked.\n");
  }

  @Test
  void aLibraryThatCannotBeOpenedIsRefused() {
    skillAt(".agents/skills/kiln");
    write(".claude/skills", "../.agents/skills");
    assertThat(mdm("validate").exits(2).err()).contains("checked out as text", "core.symlinks");
    remove(".claude/skills");
    link(".claude/skills", "../gone");
    assertThat(mdm("validate").exits(2).err()).contains("leads nowhere");
  }

  @Test
  void aMainFileCheckedOutAsTextHasThatOneFault() {
    skillAt(".agents/skills/kiln");
    write(fileOf("kiln"), "../../../.agents/skills/kiln/SKILL.md");
    assertThat(findings()).containsExactly("error file-link-as-text 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"SKILL.md.txt", "SKILL.md.md", "SKILLS.md", "SKILL.markdown", "SKILL (1).md"})
  void aNearMissOfTheFilesNameIsFound(String name) {
    write(SKILLS + "glaze/" + name, text(DESCRIPTION, "Dip."));
    write(SKILLS + "shared/notes.md", text("description: Notes for all.", "Sweep."));
    assertThat(findings()).containsExactly("error file-misnamed 1");
    assertThat(mdm("validate --fix --unsafe-fixes").ok().out())
        .contains("Checked 1 skill and 1 instruction file: no problems");
  }

  @ParameterizedTest
  @ValueSource(strings = {".mdm.yml", ".mdm.YAML", "mdm.yaml", ".mdm.yaml.txt"})
  void aMisspelledSettingsFileIsNamed(String name) {
    skill("kiln", "Fire.");
    write(name, "budget: 10\n");
    assertThat(mdm("validate").err()).contains("ignoring " + name, "rename it to .mdm.yaml");
  }

  @Test
  void aDeepSkillThatAPluginLinksToLoadsThere() {
    marketplace();
    skillAt(SKILLS + "forming/wedge");
    assertThat(findings()).containsExactly("error file-too-deep 1");
    link("plugins/pots/skills/wedge", "../../../.claude/skills/forming/wedge");
    assertThat(findings()).isEmpty();
  }
}
