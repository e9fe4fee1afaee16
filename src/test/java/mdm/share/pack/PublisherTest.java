package mdm.share.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import mdm.io.Json;
import mdm.testing.Run;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublisherTest extends Scratch {
  private static final String MANIFEST = ".claude-plugin/marketplace.json";
  private static final String HEAD =
      "{'name': 'shop', 'owner': {'name': 'Ann'}, 'metadata': {'pluginRoot': './plugins'},"
          + " 'plugins': [";
  private static final String POTS = "{'name': 'pots', 'source': './plugins/pots'}";

  private void entries(String entries) {
    writeJson(MANIFEST, HEAD + entries + "]}");
  }

  private void assertEntries(String entries) {
    assertThat(read(MANIFEST).replace('"', '\'')).isEqualTo(HEAD + entries + "]}");
  }

  private void plugin(String folder, String manifest) {
    writeJson(folder + "/.claude-plugin/plugin.json", manifest);
    skillAt(folder + "/skills/kiln");
  }

  private Run pack(String... names) {
    return mdm("pack --marketplace", names);
  }

  private Json written() {
    return io(() -> Json.parse(read(MANIFEST)));
  }

  @Test
  void aManifestIsWrittenAndThenRefreshedInPlace() {
    skill("kiln", "Fire.");
    skill("glaze", "Dip.");
    pack().ok();
    replace(MANIFEST, "The skills of project", "Ours");
    assertThat(read(MANIFEST)).contains("\"./.claude/skills/glaze\"").doesNotContain("version");
    assertThat(pack().ok().out()).contains("up to date");
    remove(SKILLS + "glaze");
    skill("wheel", "Centre.");
    Run run = pack().ok();
    assertThat(run.out())
        .contains("added ./.claude/skills/wheel", "removed ./.claude/skills/glaze", "Commit it");
    assertThat(run.err()).isEmpty();
    Json entry = written().children("plugins").get(0);
    assertThat(entry.string("description")).contains("Ours");
    assertThat(entry.strings("skills"))
        .containsExactly("./.claude/skills/kiln", "./.claude/skills/wheel");
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Our_Pots, our-pots",
    "claude-pots, team-agent-pots",
    "npm, team-npm",
    "___, team-skills"
  })
  void theNameIsOneThatTheHostAllows(String repository, String name) {
    skill("kiln", "Fire.");
    commit();
    git("remote add origin https://github.com/acme/" + repository + ".git");
    pack().ok();
    assertThat(written().string("name")).contains(name);
    assertThat(written().child("owner").string("name")).contains("acme");
  }

  @Test
  void theFirstManifestHasThePluginsBesideTheProjectsOwnSkills() {
    skill("dev", "Ours.");
    plugin("plugins/pots", "{'name': 'pots'}");
    commit();
    assertThat(pack().ok().out()).contains("'pots'");
    assertThat(pack().ok().out()).contains("up to date");
  }

  @Test
  void onlyTheNamedSkillsAreAdded() {
    skillAt("skills/kiln");
    skillAt("skills/glaze");
    pack("kiln").ok();
    assertThat(written().children("plugins").get(0).strings("skills"))
        .containsExactly("./skills/kiln");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'name': 'pots', 'source': 'pots'",
        "'name': 'other', 'source': 'pots'",
        "'name': 'pots', 'source': './plugins/pots/'",
        "'name': 'pots', 'source': '.\\/plugins\\/pots'",
        "'name': 'pots', 'source': {'source': 'github', 'repo': 'acme/pots'}",
        "'name': 'pots', 'source': {'source': 'url', 'url': 'https://example.invalid/a'}",
        "'name': 'other', 'source': {'source': 'git-subdir', 'url': 'a/b', 'path': 'plugins/pots'}",
        "'name': 'pots', 'source': {'source': 'npm', 'package': 'pots'}"
      })
  void aPluginThatIsListedInAnyFormIsNotAddedAgain(String entry) {
    plugin("plugins/pots", "{'name': 'pots'}");
    entries("{" + entry + "}");
    Run run = pack().ok();
    assertEntries("{" + entry + "}");
    assertThat(run.err().contains("stays as it is")).isEqualTo(entry.contains("{"));
    assertThat(findings()).isEmpty();
  }

  @Test
  void aNewPluginIsAddedAndAMovedOneIsFollowed() {
    plugin("plugins/pots", "{'name': 'pots'}");
    skillAt("plugins/tiles/skills/glaze");
    entries("{'name': 'pots', 'source': './old', 'category': 'clay'}");
    assertThat(pack("--format", "json").ok().json().strings("changes"))
        .containsExactly("pointed 'pots' at ./plugins/pots", "added the plugin 'tiles'");
    assertEntries(
        "{'name': 'pots', 'source': './plugins/pots', 'category': 'clay'},"
            + " {'name': 'tiles', 'source': './plugins/tiles'}");
  }

  @Test
  void aPathThatWasMeantToFollowThePluginRootIsCompleted() {
    plugin("plugins/pots", "{'name': 'pots'}");
    entries("{'name': 'pots', 'source': './pots'}");
    assertThat(pack().ok().out()).contains("pointed 'pots' at ./plugins/pots");
    assertEntries(POTS);
  }

  @Test
  void noTwoEntriesGetOneName() {
    plugin("plugins/pots", "{'name': 'project'}");
    skill("glaze", "Dip.");
    entries("{'name': 'project', 'source': 'pots'}");
    pack().ok();
    assertThat(written().children("plugins").get(1).string("name")).contains("project-skills");
    String before = read(MANIFEST);
    plugin("plugins/tiles", "{'name': 'project'}");
    assertThat(pack().exits(1).err()).contains("plugins/tiles cannot be added");
    assertThat(read(MANIFEST)).isEqualTo(before);
  }

  @Test
  void aSkillThatItsPluginDoesNotLoadIsNamedAndAddedOnRequest() {
    plugin(".", "{'name': 'pots', 'skills': './more'}");
    skillAt("more/wheel");
    skill("release", "Tag.");
    entries("");
    assertThat(pack().ok().err().lines())
        .singleElement()
        .asString()
        .contains("leaves out " + SKILLS + "release", "mdm pack --marketplace NAME");
    assertEntries("{'name': 'pots', 'source': './'}");
    assertThat(pack().ok().out()).doesNotContain("up to date");
    pack("release").ok();
    assertEntries(
        "{'name': 'pots', 'source': './', 'skills': ['./skills', './.claude/skills/release']}");
    assertThat(pack().ok().out()).contains("up to date");
  }

  @Test
  void anEntryThatIsNotStrictGetsNoListBesideAManifest() {
    plugin(".", "{'name': 'pots'}");
    skill("release", "Tag.");
    entries("{'name': 'pots', 'source': './', 'strict': false}");
    assertThat(pack("release").exits(1).err()).contains("only its plugin.json");
    assertEntries("{'name': 'pots', 'source': './', 'strict': false}");
  }

  @Test
  void aPluginThatIsOneSkillOrLinksToOneNeedsNoList() {
    skillAt("plugins/glaze");
    skill("wedge", "Knead.");
    plugin("plugins/pots", "{'name': 'pots'}");
    link("plugins/pots/skills/wedge", "../../../.claude/skills/wedge");
    entries(POTS + ", {'name': 'glaze', 'source': 'glaze'}");
    assertThat(pack().ok().out()).contains("up to date");
  }

  @Test
  void theEntryOfADeletedPluginGoesUnlessSomeoneWroteInIt() {
    plugin("plugins/pots", "{'name': 'pots'}");
    String described = "{'name': 'cups', 'source': 'cups', 'description': 'Mine'}";
    entries("{'name': 'tiles', 'source': 'tiles'}, " + POTS + ", " + described);
    Run run = pack().exits(1);
    assertThat(run.out()).contains("removed the plugin 'tiles'", "but it needs mending");
    assertThat(run.err()).contains("'cups' will not load", "plugins/cups is gone");
    assertThat(written().children("plugins"))
        .extracting(entry -> entry.string("name").orElseThrow())
        .containsExactly("pots", "cups");
    assertThat(read(MANIFEST)).contains("Mine");
    assertThat(pack().exits(1).out()).isEqualTo(MANIFEST + " needs mending by hand.\n");
  }

  @Test
  void theOnlyEntryIsNeverRemoved() {
    commit();
    write(".gitignore", ".claude/\n");
    skill("kiln", "Fire.");
    entries(POTS);
    pack().exits(1);
    assertEntries(POTS);
  }

  @Test
  void anEntryNeverLosesItsList() {
    skillAt("skills/kiln");
    String both =
        "{'name': 'a', 'source': './', 'skills': ['./skills/kiln']},"
            + " {'name': 'b', 'source': './', 'skills': ['./skills/gone']}";
    entries(both);
    assertThat(pack().exits(1).err()).contains("'b'", "every skill that it lists is gone");
    assertEntries(both);
    entries("{'name': 'a', 'source': '.', 'skills': './skills/gone'}");
    pack().ok();
    assertThat(written().children("plugins").get(0).strings("skills"))
        .containsExactly("./skills/kiln");
  }

  @Test
  void whatIsOnlyAbsentFromThisCheckoutStays() {
    plugin("plugins/pots", "{'name': 'pots'}");
    skillAt("plugins/tiles/skills/glaze");
    write(".gitignore", "dist/\n");
    String all =
        POTS + ", {'name': 'tiles', 'source': 'tiles'}, {'name': 'made', 'source': './dist'}";
    entries(all);
    commit();
    git("sparse-checkout set .claude-plugin plugins/pots");
    pack().ok();
    assertEntries(all);
  }

  @Test
  void aSkillThatNoCloneHasIsNotListed() {
    skill("kiln", "Fire.");
    skill("glaze", "Dip.");
    write(".gitignore", ".claude/\n");
    commit();
    pack().refused("git ignores it");
    git("add -f " + fileOf("kiln"));
    assertThat(pack().ok().err()).contains("glaze is left out");
    assertThat(read(MANIFEST)).contains("kiln").doesNotContain("glaze");
  }

  @Test
  void aSkillOutsideTheProjectIsRefused() {
    skillAt("../store/kiln");
    link(SKILLS + "kiln", "../../../store/kiln");
    pack().refused("outside the project");
  }

  @Test
  void aVersionThatWouldHideTheChangeIsNamed() {
    skillAt("skills/kiln");
    entries("{'name': 'pots', 'source': './', 'version': '1.0', 'skills': ['./skills/kiln']}");
    assertThat(pack().ok().err()).isEmpty();
    skillAt("skills/glaze");
    assertThat(pack().ok().err()).contains("version 1.0 of 'pots'", "raise it in " + MANIFEST);
    remove("skills/glaze");
    writeJson(".claude-plugin/plugin.json", "{'name': 'pots', 'version': '2.0'}");
    assertThat(pack().ok().err()).contains("version 2.0 of 'pots'", "plugin.json");
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void theFileStaysAsItWasSaved(Saved saved) {
    skillAt("skills/kiln");
    skillAt("skills/glaze");
    String manifest =
        """
        {
        \t'name': 'shop', 'owner': {'name': 'Zoé'},
        \t'plugins': [{'name': 'a', 'source': './', 'skills': [
        \t\t'./skills/kiln'%s
        \t]}]
        }
        """;
    write(MANIFEST, saved.bytes(manifest.formatted("").replace('\'', '"')));
    if (saved.name().startsWith("UTF_16")) {
      pack().refused("save it as UTF-8");
      return;
    }
    pack().ok();
    assertThat(bytes(MANIFEST))
        .isEqualTo(saved.bytes(manifest.formatted(",\n\t\t'./skills/glaze'").replace('\'', '"')));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'plugins': [],}",
        "{'plugins': [{'name': 'pots', 'source': './', 'skills': 7}]}",
        "{'plugins': [{'name': 'a', 'source': './', 'skills': [null, './gone',"
            + " './skills/glaze']}]}",
        "{'name': 'Гончарная', 'plugins': []}"
      })
  void aManifestThatCannotBeEditedSafelyIsLeftAlone(String manifest) {
    skillAt("skills/kiln");
    skillAt("skills/glaze");
    byte[] bytes = manifest.replace('\'', '"').getBytes(Charset.forName("windows-1251"));
    write(MANIFEST, bytes);
    pack().refused("marketplace.json");
    assertThat(bytes(MANIFEST)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {POTS, "{'name': 'cups', 'source': 'plugins/cups'}"})
  void anEntryThatTheHostRefusesIsNotCalledUpToDate(String second) {
    plugin("plugins/pots", "{'name': 'pots'}");
    entries(POTS + ", " + second);
    assertThat(pack().exits(1).out()).contains("needs mending");
    assertEntries(POTS + ", " + second);
  }

  @Test
  void anEntryThatFetchesThisProjectIsNotJoinedByALocalOne() {
    skill("kiln", "Fire.");
    String entry = "{'name': 'project', 'source': {'source': 'github', 'repo': 'acme/project'}}";
    entries(entry);
    assertThat(pack().ok().err()).contains("./ is not added");
    assertEntries(entry);
  }

  @Test
  void aPluginAtTheTopThatIsOneSkillStaysThatSkill() {
    skillAt(".");
    skill("release", "Tag.");
    entries("{'name': 'pots', 'source': './'}");
    pack().ok();
    assertThat(written().children("plugins").get(0).strings("skills"))
        .containsExactly("./", "./.claude/skills/release");
  }

  @Test
  void aSkillThatADeepLinkLeadsToIsNotListedFromOutsideItsPlugin() {
    plugin("plugins/pots", "{'name': 'pots'}");
    skillAt(".store/wedge");
    link("plugins/pots/skills/forming/wedge", "../../../../.store/wedge");
    entries(POTS);
    assertThat(pack("wedge").exits(1).err()).contains("lies outside the plugin");
    assertEntries(POTS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'name': 'shop'}", "{'name': '', 'owner': {'name': 'Ann'}}"})
  void aMarketplaceNeedsANameAndAnOwner(String manifest) {
    skill("kiln", "Fire.");
    writeJson(MANIFEST, manifest);
    assertThat(pack().exits(1).err()).containsAnyOf("has no name", "an owner's name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"['pots']", "{'name': 'pots', 'source': './'}"})
  void pluginsThatAreNoListOfObjectsAreLeftAlone(String plugins) {
    skill("kiln", "Fire.");
    writeJson(MANIFEST, "{'plugins': " + plugins + "}");
    String before = read(MANIFEST);
    assertThat(pack().exits(1).err()).contains("not a list of objects");
    assertThat(read(MANIFEST)).isEqualTo(before);
  }

  @Test
  void aBrokenPluginIsNotCalledUpToDate() {
    plugin("plugins/pots", "{'name': 'pots',}");
    for (String entries : List.of("", POTS)) {
      entries(entries);
      pack().refused("plugins/pots/.claude-plugin/plugin.json", "not valid JSON");
    }
  }

  @Test
  void aFolderThatHoldsOnlyIgnoredFilesIsGone() {
    write(".gitignore", ".DS_Store\nnode_modules/\n");
    plugin("plugins/pots", "{'name': 'pots'}");
    plugin("moved/tiles", "{'name': 'tiles'}");
    entries(
        POTS
            + ", {'name': 'tiles', 'source': './plugins/tiles'}, {'name': 'cups', 'source':"
            + " './plugins/cups'}");
    commit();
    write("plugins/tiles/.DS_Store", "");
    write("plugins/cups/skills/.DS_Store", "");
    write("plugins/cups/node_modules/a/SKILL.md", "");
    pack().ok();
    assertEntries(POTS + ", {'name': 'tiles', 'source': './moved/tiles'}");
  }
}
