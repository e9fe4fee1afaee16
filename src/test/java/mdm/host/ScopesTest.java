package mdm.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ScopesTest extends Scratch {
  private static final String PERSONAL = "~/.claude/skills/";
  private static final String MANAGED = "../managed/.claude/skills/";
  private static final String PLUGINS = "~/.claude/plugins/";
  private static final String CLAY = PLUGINS + "cache/market/clay/2/";

  @BeforeEach
  void startARepository() {
    git("init -q");
  }

  /** What the model is told of, by command. */
  private List<String> listed(String... options) {
    return mdm("budget --format json", options).json().children("skills").stream()
        .filter(line -> line.integer("cost", 0) > 0)
        .map(line -> line.string("command").orElseThrow())
        .sorted()
        .toList();
  }

  private List<String> conflicts() {
    return mdm("conflicts --format json").json().children("conflicts").stream()
        .map(
            conflict ->
                conflict.string("kind").orElseThrow()
                    + " "
                    + conflict.child("winner").string("scope").orElse("none")
                    + " over "
                    + conflict.children("losers").stream()
                        .map(loser -> loser.string("scope").orElseThrow())
                        .toList())
        .toList();
  }

  private void install(String more) {
    writeJson("~/.claude/settings.json", "{'enabledPlugins': {'clay@market': true}}");
    skillAt(CLAY + "skills/wedge");
    writeJson(
        PLUGINS + "installed_plugins.json",
        "{'version': 2, 'plugins': {'clay@market': [{'installPath': '"
            + path(CLAY)
            + "'"
            + more
            + "}]}}");
  }

  @Test
  void findsEachScope() {
    Stream.of(
            MANAGED + "m",
            PERSONAL + "u",
            SKILLS + "p",
            PERSONAL + "synced/s",
            PERSONAL + ".trash/t")
        .forEach(this::skillAt);
    write(".claude/commands/a/b.md", "Do it.\n");
    write("~/.claude/commands/c.md", "Do it.\n");
    install("");
    assertThat(mdm("list --scope all --format json").rows("skills", "qualified_name", "scope"))
        .containsExactly(
            "a:b project",
            "c personal",
            "m managed",
            "p project",
            "anthropic-skills:s personal",
            "u personal",
            "clay:wedge plugin");
    assertThat(listed()).hasSize(7);
    assertThat(mdm("list --scope managed").lines()).containsExactly("m");
    variables.put("CLAUDE_CODE_DISABLE_POLICY_SKILLS", "1");
    assertThat(listed()).doesNotContain("m");
  }

  @Test
  void thePersonalFolderFollowsItsVariable() {
    skillAt(PERSONAL + "home");
    skillAt("../config/skills/config");
    variables.put("CLAUDE_CONFIG_DIR", path("../config").toString());
    assertThat(listed()).containsExactly("config");
  }

  @Test
  void parentsLoadUpToTheRootAndNestedFoldersOnDemand() {
    Stream.of(
            "../" + SKILLS + "beyond",
            SKILLS + "top",
            "app/" + SKILLS + "here",
            "app/web/" + SKILLS + "here",
            "app/build/" + SKILLS + "ignored")
        .forEach(this::skillAt);
    write(".gitignore", "build/\n");
    assertThat(mdm("-C app list --scope project --format json").rows("skills", "qualified_name"))
        .containsExactly("here", "web:here", "top");
    assertThat(listed("-Capp")).containsExactly("here", "top");
    mdm("-C app conflicts").ok();
  }

  @Test
  void aWorktreeWithoutSkillsUsesTheMainCheckouts() {
    commit();
    git("worktree add -q --detach ../linked");
    skill("kiln", "Go.");
    assertThat(listed("-C../linked")).containsExactly("kiln");
    skillAt("../linked/" + SKILLS + "own");
    assertThat(listed("-C../linked")).containsExactly("own");
  }

  @Test
  void whatTheHostNeverLoadsCostsNothing() {
    Stream.of(
            SKILLS + "group/deep",
            SKILLS + "synced",
            ".agents/skills/other",
            "extra/" + "skills/added")
        .forEach(this::skillAt);
    write(SKILLS + "flat.md", text(DESCRIPTION, "Go."));
    writeJson(".claude/settings.json", "{'permissions': {'additionalDirectories': ['extra']}}");
    assertThat(listed()).isEmpty();
  }

  @Test
  void oneSkillReachedByTwoPathsCountsOnce() {
    skillAt(".agents/skills/kiln");
    link(".claude/skills", "../.agents/skills");
    link(PERSONAL + "kiln", path(".agents/skills/kiln").toString());
    assertThat(listed()).containsExactly("kiln");
    assertThat(conflicts()).isEmpty();
    assertThat(mdm("list --format json").rows("skills", "aliases"))
        .containsExactly(".agents/skills/kiln/SKILL.md");
    assertThat(mdm("list --dir . --format json").rows("skills", "path", "aliases"))
        .containsExactly(".agents/skills/kiln/SKILL.md .claude/skills/kiln/SKILL.md");
  }

  @Test
  void pluginsComeFromTheirRecordsAndNotFromStaleFolders() {
    install("");
    skillAt(PLUGINS + "cache/market/clay/1/skills/stale");
    assertThat(listed()).containsExactly("clay:wedge");
    move(PLUGINS + "installed_plugins.json", "../plugins/installed_plugins.json");
    assertThat(listed()).isEmpty();
    variables.put("CLAUDE_CODE_PLUGIN_CACHE_DIR", path("../plugins").toString());
    assertThat(listed()).containsExactly("clay:wedge");
  }

  @Test
  void aPluginOfALocalMarketplaceLoadsInPlace() {
    skillAt("../market/clay/skills/wedge");
    writeJson("~/.claude/settings.json", "{'enabledPlugins': {'clay@local': true}}");
    writeJson(
        PLUGINS + "installed_plugins.json",
        "{'plugins': {'clay@local': [{'installPath': '" + path("../market/clay") + "'}]}}");
    assertThat(listed()).containsExactly("clay:wedge");
  }

  @Test
  void theNearestFolderWins() {
    skill("kiln", "Go.");
    skillAt("app/" + SKILLS + "kiln");
    assertThat(mdm("-C app conflicts").exits(1).out())
        .containsSubsequence("nearest", "wins ", " .claude/skills/kiln", "loses");
  }

  @Test
  void aPluginOfAnotherProjectDoesNotLoad() {
    install(", 'scope': 'project', 'projectPath': '" + path("../other") + "'");
    assertThat(listed()).isEmpty();
    install(", 'scope': 'project', 'projectPath': '" + project + "'");
    assertThat(listed()).containsExactly("clay:wedge");
  }

  @Test
  void eachLayerOfSettingsBeatsTheOneBefore() {
    install("");
    remove("~/.claude/settings.json");
    assertThat(listed()).isEmpty();
    boolean enabled = true;
    for (String file :
        List.of(
            "~/.claude/settings.json",
            ".claude/settings.json",
            ".claude/settings.local.json",
            "../managed/managed-settings.json")) {
      writeJson(file, "{'enabledPlugins': {'clay@market': " + enabled + "}}");
      assertThat(listed()).as(file).hasSize(enabled ? 1 : 0);
      enabled = !enabled;
    }
  }

  @Test
  void aManifestNamesThePrefixAddsSkillsAndReplacesCommands() {
    install("");
    writeJson(
        CLAY + ".claude-plugin/plugin.json",
        "{'name': 'mud', 'skills': ['./more', '../1/skills'], 'commands': './cmd'}");
    write(CLAY + "more/trim/SKILL.md", text("name: mud:turn\n" + DESCRIPTION, "Go."));
    skillAt(CLAY + "../1/skills/outside");
    write(CLAY + "commands/default.md", "Go.\n");
    write(CLAY + "cmd/own.md", text(DESCRIPTION, "Go."));
    assertThat(listed()).containsExactly("mud:own", "mud:trim", "mud:wedge");
  }

  @Test
  void aMarketplaceEntryAtTheRootReplacesTheScan() {
    install("");
    skillAt(CLAY + "skills/chosen");
    writeJson(
        PLUGINS + "marketplaces/market/.claude-plugin/marketplace.json",
        "{'plugins': [{'name': 'clay', 'source': './', 'skills': ['./skills/chosen']}]}");
    assertThat(listed()).containsExactly("clay:chosen");
  }

  @Test
  void aSkillFolderWithAManifestIsAPlugin() {
    write(PERSONAL + "kit/SKILL.md", text("name: start\n" + DESCRIPTION, "Go."));
    writeJson(PERSONAL + "kit/.claude-plugin/plugin.json", "{'name': 'kit'}");
    skillAt(PERSONAL + "kit/skills/go");
    assertThat(listed()).containsExactly("kit", "kit:go");
  }

  @Test
  void malformedSettingsAreAWarningThatNamesThem() {
    write(".claude/settings.json", "{oops");
    assertThat(mdm("budget").ok().err()).contains("warning", ".claude/settings.json", "line 1");
  }

  @Test
  void managedPluginAndSyncedSkillsAreReadOnly() {
    write(MANAGED + "ruled/SKILL.md", text("description: a: b", "Go."));
    skillAt(PERSONAL + "synced/cloud");
    install("");
    for (String name : List.of("ruled", "wedge", "cloud")) {
      Stream.of("edit " + name, "rename " + name + " x", "archive " + name, "shard " + name)
          .forEach(line -> mdm(line + " --scope all").refused("read-only"));
    }
    mdm("create x --scope managed").refused("read-only");
    assertThat(findings("--scope=managed", "--fix")).containsExactly("info frontmatter-unquoted 2");
    mdm("create mine --scope personal").ok();
    assertThat(mdm("show mine --scope personal").ok().out()).contains("personal");
  }

  @Test
  void managedBeatsPersonalBeatsProject() {
    skill("kiln", "Ours.");
    skillAt(PERSONAL + "kiln");
    assertThat(conflicts()).containsExactly("shadowed personal over [project]");
    assertThat(mdm("conflicts").exits(1).out()).contains("mdm rename .claude/skills/kiln NEW-NAME");
    assertThat(mdm("describe --scope all").out())
        .contains("[project, shadowed by the personal one]");
    assertThat(findings()).isEmpty();
    assertThat(findings("--scope=all")).containsExactly("error conflict-shadowed 1");
    skillAt(MANAGED + "kiln");
    assertThat(conflicts()).containsExactly("shadowed managed over [personal, project]");
    assertThat(mdm("conflicts").out())
        .contains(
            "managed beats personal and project",
            "help: mdm rename .claude/skills/kiln NEW-NAME; and mdm rename");
    assertThat(listed()).containsExactly("kiln");
  }

  @Test
  void saysWhenTheCopiesAreIdentical() {
    skill("kiln", "Ours.");
    mdm("copy kiln --to personal").ok();
    assertThat(mdm("conflicts").out()).contains("identical");
  }

  @Test
  void aSkillBeatsACommandABuiltInAndASyncedSkill() {
    Stream.of("kiln", "debug", "compact", "review", "Oven").forEach(name -> skill(name, "Go."));
    write("~/.claude/commands/kiln.md", "Go.\n");
    skillAt(PERSONAL + "synced/oven");
    assertThat(conflicts())
        .containsExactly(
            "built-in project over []",
            "built-in project over []",
            "command project over [personal]",
            "synced project over [personal]");
  }

  @Test
  void twoFoldersWithOneNameAreBothListedAndMakeOneFinding() {
    skill("kiln", "name: kiln\n" + DESCRIPTION, "One.");
    skill("oven", "name: kiln\n" + DESCRIPTION, "Two.");
    assertThat(mdm("list").lines()).containsExactly("kiln", "oven");
    assertThat(conflicts()).containsExactly("duplicate-name project over [project]");
    assertThat(mdm("conflicts").ok().out()).doesNotContain("unreachable");
    assertThat(mdm("validate --format concise").lines())
        .filteredOn(line -> line.contains("conflict-"))
        .singleElement()
        .asString()
        .contains(fileOf("kiln") + " and " + fileOf("oven"));
  }

  @Test
  void namesThatDifferByCaseClashAndPluginSkillsDoNot() {
    skill("Wedge", "Go.");
    skillAt(PERSONAL + "wedge");
    install("");
    assertThat(conflicts()).containsExactly("case none over [personal, project]");
  }
}
