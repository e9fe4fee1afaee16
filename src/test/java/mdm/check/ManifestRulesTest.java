package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.io.Json;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What validate says of plugin.json and marketplace.json. */
class ManifestRulesTest extends Scratch {
  private static final String MARKETPLACE = ".claude-plugin/marketplace.json";
  private static final String PLUGIN = "plugins/pots/.claude-plugin/plugin.json";

  @BeforeEach
  void fillAMarketplace() {
    skillAt("plugins/pots/skills/kiln");
    writeJson(PLUGIN, "{'name': 'pots'}");
    entries("{'name': 'pots', 'source': 'pots'}");
  }

  /** The first stands on line 2. */
  private void entries(String... entries) {
    writeJson(
        MARKETPLACE,
        "{'name': 'shop', 'owner': {'name': 'Ann'}, 'metadata': {'pluginRoot': './plugins'},"
            + " 'plugins': [\n"
            + String.join(",\n", entries)
            + "]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{'name': 'pots',}", "{'name': 'pots'} // Ours", "{'name' 'pots'}", "[]", ""})
  void aManifestThatIsNoJsonObjectIsAnError(String text) {
    for (String file : List.of(PLUGIN, MARKETPLACE)) {
      String before = read(file);
      writeJson(file, text);
      assertThat(mdm("validate --format json").exits(1).rows("findings", "rule", "file"))
          .containsExactly("manifest-invalid " + file);
      write(file, before);
    }
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void theHostReadsAnyFormButUtf16(Saved saved) {
    write(PLUGIN, saved.bytes("{\"name\": \"pots\",\n\"description\": \"café\"}\n"));
    assertThat(findings()).hasSize(saved.name().startsWith("UTF_16") ? 1 : 0);
  }

  @Test
  void aPluginNeedsANameEvenIfItHasNoSkills() {
    writeJson("plugins/tiles/.claude-plugin/plugin.json", "{}");
    assertThat(findings()).isEmpty();
    entries("{'name': 'tiles', 'source': 'tiles'}");
    assertThat(findings()).containsExactly("error manifest-invalid 1");
    assertThat(findings("kiln")).isEmpty();
    write(".mdm.yaml", "exclude: [plugins/tiles]\n");
    assertThat(findings()).isEmpty();
  }

  @Test
  void theSecondOfTwoEntriesOfOneNameIsTheFinding() {
    entries("{'name': 'pots', 'source': 'pots'}", "{'name': 'pots', 'source': 'pots'}");
    assertThat(findings()).containsExactly("error manifest-invalid 3");
  }

  @Test
  void aSourceIsOneThatTheHostCanInstallFrom() {
    entries("{'name': 'pots', 'source': './pots'}");
    assertThat(finding().string("help").orElseThrow()).contains("write './plugins/pots'");
    entries("{'name': 'pots', 'source': 'plugins/pots'}");
    assertThat(finding().string("help").orElseThrow()).contains("starting with './'");
  }

  @Test
  void aBareSourceThatLeadsNowhereIsFoundAtTheSource() {
    entries("{'source': 'pots', 'name': 'pots'}", "{'name': 'tiles', 'source': 'tiles'}");
    Json finding = finding();
    assertThat(finding.string("rule")).contains("ref-broken-link");
    assertThat(List.of(finding.integer("line", 0), finding.integer("column", 0)))
        .containsExactly(3, 30);
  }

  @Test
  void aRenameFollowsAListUnderABareSource() {
    entries("{'name': 'pots', 'source': 'pots', 'skills': ['./skills/kiln']}");
    mdm("rename kiln oven").ok();
    assertThat(read(MARKETPLACE)).contains("./skills/oven");
  }

  @Test
  void onlyASkillBesideListedOnesIsMissedFromAList() {
    List.of("skills/wheel", "skills/glaze", "skills/mine", "skills/slip", SKILLS + "release")
        .forEach(this::skillAt);
    write(".gitignore", "mine/\n");
    entries(
        "{'name': 'a', 'source': './', 'skills': ['./skills/wheel']}",
        "{'name': 'b', 'source': './skills/slip'}");
    assertThat(mdm("validate --format json").rows("findings", "rule", "file"))
        .containsExactly("manifest-omits-skill skills/glaze/SKILL.md");
    entries("{'name': 'a', 'source': './'}");
    assertThat(findings()).isEmpty();
  }

  private void isRejectedByBoth(String file) {
    assertThat(mdm("validate --format json").exits(1).rows("findings", "rule", "file"))
        .contains("manifest-invalid " + file);
    assertThat(mdm("pack --marketplace").exits(1).err()).contains(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'source': 'pots'}",
        "{'name': 'My Tools', 'source': 'pots'}",
        "{'name': 'pots', 'source': 'pots'}, {'name': 'tiles'}",
        "{'name': 'pots', 'source': 'pots'}, {'name': 'tiles', 'source': {}}",
        "{'name': 'pots', 'source': 'pots'}, {'name': 'tiles', 'source': '../home'}",
        "{'name': 'pots', 'source': 'pots'}, 'tiles'",
        "{'name': 'pots', 'source': 'pots', 'skills': ['skills/kiln']}",
        "{'name': 'pots', 'source': 'pots', 'strict': false, 'skills': ['./skills/kiln']}"
      })
  void anEntryThatTheHostRejectsFailsValidateAndPack(String entry) {
    entries(entry);
    isRejectedByBoth(MARKETPLACE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'name': 'shop', 'plugins': []}",
        "{'owner': {'name': 'Ann'}, 'plugins': []}",
        "{'name': 'my shop', 'owner': {'name': 'Ann'}, 'plugins': []}",
        "{'name': 'shop', 'owner': {'name': 'Ann'}, 'plugins': {'pots': {'source': './'}}}"
      })
  void aMarketplaceThatTheHostRejectsFailsValidateAndPack(String text) {
    writeJson(MARKETPLACE, text);
    isRejectedByBoth(MARKETPLACE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'name': 'My Tools'}", "{'name': 'pots', 'skills': 'skills'}"})
  void aPluginThatTheHostRejectsFailsValidateAndPack(String text) {
    writeJson(PLUGIN, text);
    isRejectedByBoth(PLUGIN);
  }

  @Test
  void packWritesNoEntryThatTheHostRejects() {
    remove(MARKETPLACE);
    writeJson(PLUGIN, "{'name': 'My Tools'}");
    isRejectedByBoth(PLUGIN);
    assertThat(path(MARKETPLACE)).doesNotExist();
  }

  @Test
  void whatTheHostTakesIsNoFinding() {
    writeJson(PLUGIN, "{'name': 'pots', 'skills': ['.'], 'hooks': {'Stop': []}}");
    entries(
        "{'name': 'Pots_2.0', 'source': 'pots', 'strict': false}",
        "{'name': 'top', 'source': '.', 'strict': false, 'skills': './plugins/pots/skills'}",
        "{'name': 'far', 'source': {'source': 'npm', 'package': 'far'}}");
    assertThat(findings()).isEmpty();
  }

  @Test
  void theHintForAnOmittedSkillWorksBesideAPluginsOwnManifest() {
    List.of("skills/wheel", "skills/glaze").forEach(this::skillAt);
    writeJson(".claude-plugin/plugin.json", "{'name': 'a'}");
    entries("{'name': 'a', 'source': './', 'skills': ['./skills/wheel']}");
    mdm(finding().string("help").orElseThrow().replace("add it with: mdm ", "")).ok();
    assertThat(findings()).isEmpty();
  }
}
