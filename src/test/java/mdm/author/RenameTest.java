package mdm.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

/** Whatever names a skill follows it, or is listed. */
class RenameTest extends Scratch {
  private List<String> breaks(String line) {
    return mdm(line + " --format json").ok().rows("mentions", "breaks", "file").stream()
        .filter(row -> row.startsWith("true"))
        .map(row -> row.substring(5))
        .toList();
  }

  @Test
  void exactPathsFollowInAllTextAndTheRestIsListedFirst() {
    skillAt("plugins/pots/skills/kiln");
    script("plugins/pots/skills/kiln/scripts/fire.sh", "true");
    skillAt("plugins/ovens/skills/kiln");
    Map<String, String> follows =
        Map.of(
            "plugins/pots/.claude-plugin/plugin.json",
                "{\"name\": \"pots\", \"skills\": [\"./skills/%s\"]}",
            ".claude-plugin/marketplace.json",
                "{\"plugins\": [{\"source\": \"./plugins/pots\", \"skills\": [\"./skills/%s\"]}]}",
            "plugins/pots/hooks/hooks.json",
                "{\"command\": \"\\\"${CLAUDE_PLUGIN_ROOT}\\\"/skills/%s/scripts/fire.sh\"}",
            "plugins/pots/tests/run.sh", "sh \"$PLUGIN_ROOT/skills/%s/scripts/fire.sh\" # the kiln",
            "README.md",
                "[%1$s](plugins/pots/skills/%1$s/SKILL.md), `/pots:%1$s` and <a"
                    + " href=\"plugins/pots/skills/%1$s/\">it</a>",
            "CODEOWNERS", "/plugins/pots/skills/%s/ @potters",
            "tool.ps1", "plugins\\pots\\skills\\%s\\SKILL.md",
            "plugins/ovens/README.md", "Its own `skills/kiln/SKILL.md`.");
    follows.forEach((file, text) -> write(file, text.formatted("kiln")));
    write("ci.yml", "url: https://example.invalid/tree/main/skills/kiln\n");
    write("skills-lock.json", "{\"kiln\": {\"path\": \"plugins/pots/skills/kiln/SKILL.md\"}}");
    write("CHANGELOG.md", "Added `plugins/pots/skills/kiln`.\n");
    write("notes.txt", "The kiln is hot.\n");
    commit();
    assertThat(breaks("rename --dir . plugins/pots/skills/kiln forge"))
        .containsExactlyInAnyOrder("ci.yml", "skills-lock.json");
    follows.forEach((file, text) -> assertThat(read(file)).isEqualTo(text.formatted("forge")));
    assertThat(git("diff --name-only -- ci.yml skills-lock.json CHANGELOG.md notes.txt")).isEmpty();
  }

  @Test
  void aRulesFilesPathFollowsInLiveCode() {
    write(SKILLS + "coding.rules.md", "# Coding\n");
    write(
        "lint.py",
        """
        A = '.claude/skills/coding.rules.md'
        B = join(SKILLS, 'coding.rules.md')
        C = '~/.claude/skills/coding.rules.md'
        """);
    commit();
    assertThat(mdm("rules rename coding python").ok().out())
        .containsSubsequence("will break", "lint.py:2", "lint.py:3");
    assertThat(read("lint.py"))
        .startsWith("A = '.claude/skills/python.rules.md'\nB = join(SKILLS, 'coding.rules.md')");
  }

  @Test
  void aNameSetApartRanksAboveTheBareWord() {
    skill("kiln", "Go.");
    skill("oven", "The kiln is hot.\n\nLoad `kiln` first.");
    assertThat(mdm("rename kiln forge --format json").rows("mentions", "line"))
        .startsWith("6")
        .endsWith("4");
  }

  @Test
  void everyHostsLinkFollowsEvenIfGitIgnoresIt() {
    skillAt(".agents/skills/kiln");
    List<String> hosts = List.of(".claude", ".cursor", ".codex", ".github");
    hosts.forEach(host -> link(host + "/skills/kiln", "../../.agents/skills/kiln"));
    link("docs/firing.md", "../.claude/skills/kiln/SKILL.md");
    write(".gitignore", ".cursor/\n");
    commit();
    mdm("rename kiln oven").ok();
    hosts.forEach(
        host ->
            assertThat(snapshot(host + "/skills"))
                .containsOnlyKeys("", "oven")
                .containsEntry("oven", "-> ../../.agents/skills/oven"));
    assertThat(path("docs/firing.md")).isRegularFile();
  }

  @Test
  void foldersThatShareTheirMainFileAreRenamedTogether() {
    write(".agents/skills/kiln/SKILL.md", text("name: kiln\n" + DESCRIPTION, "Go."));
    link(fileOf("kiln"), "../../../.agents/skills/kiln/SKILL.md");
    mdm("rename kiln oven").ok();
    assertThat(list(".agents/skills")).containsExactly("oven");
    assertThat(read(fileOf("oven"))).contains("name: oven");
  }

  @Test
  void archiveNamesTheLinksAndManifestsThatItBreaks() {
    skill("kiln", "Go.");
    link(".agents/skills/kiln", "../../.claude/skills/kiln");
    writeJson(
        ".claude-plugin/marketplace.json",
        "{'plugins': [{'source': './', 'skills': ['./.claude/skills/kiln']}]}");
    commit();
    assertThat(mdm("archive kiln").ok().err())
        .containsSubsequence(
            "will break", ".agents/skills/kiln: a link to", ".claude-plugin/marketplace.json:1");
  }

  @Test
  void aRenameThatWouldBreakTextIsRefused() {
    skill("aa", "Go.");
    skill("j", "Run `/aa` and .claude/skills/aa/SKILL.md");
    skill("an", "name: &n an\ntitle: *n\n" + DESCRIPTION, "Go.");
    skill("self", "Read .claude/skills/self/SKILL.md again.");
    Map<String, String> before = snapshot(".");
    mdm("rename aa", "a b").refused(fileOf("j"), "stop resolving");
    mdm("rename aa c++").refused(fileOf("j"), "'/aa' on line 4");
    mdm("rename an an2").refused("'title' would change too");
    mdm("copy an an2").refused("'title' would change too");
    mdm("copy self", "a b").refused("would no longer lead");
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void aLinkCanHoldAnyName() {
    skill("kiln", "name: &n kiln\n" + DESCRIPTION, "Go.");
    skill("j", "See [it](../kiln/SKILL.md).");
    mdm("rename kiln", "big oven").ok();
    assertThat(read(fileOf("j"))).contains("(../big%20oven/SKILL.md)");
    assertThat(read(fileOf("big oven"))).contains("name: &n big oven");
    mdm("rename", "big oven", "kiln").ok();
    assertThat(read(fileOf("j"))).contains("(../kiln/SKILL.md)");
  }

  @Test
  void anAccentMayBeStoredEitherWay() {
    skill("e\u0301mail", "Go.");
    skill("kiln", "[e](../\u00E9mail/SKILL.md) [f](../%C3%A9mail/SKILL.md)");
    assertThat(mdm("rename \u00E9mail glaze").ok().out()).contains("updated 2 references");
    assertThat(findings()).isEmpty();
  }

  @Test
  void onlyGitMovesASubmodule() {
    Scratch upstream = Scratch.in(root.resolve("upstream"));
    upstream.skillAt(".");
    upstream.commit();
    commit();
    git("submodule add -q " + upstream.project + " " + SKILLS + "kiln");
    commit();
    mdm("rename kiln oven").refused("submodule", "git mv .claude/skills/kiln .claude/skills/oven");
    mdm("archive kiln").refused("submodule", "git rm");
    mdm("copy kiln twin").ok();
    assertThat(list(SKILLS + "twin")).containsExactly("SKILL.md");
    git("clone -q . ../plain");
    assertThat(mdm("-C ../plain validate").err())
        .contains(SKILLS + "kiln (a submodule that was never fetched");
  }

  @Test
  void aCloneMovesWholeAndIsCopiedWithoutItsHistory() {
    skill("kiln", "Go.");
    git("init -q " + SKILLS + "kiln");
    mdm("rename kiln oven").ok();
    mdm("copy oven twin").ok();
    assertThat(list(SKILLS + "oven")).containsExactly(".git", "SKILL.md");
    assertThat(list(SKILLS + "twin")).containsExactly("SKILL.md");
  }

  @Test
  void aCopyFromAReadOnlyStoreCanBeEdited() {
    skillAt("../store/kiln");
    chmod("../store/kiln/SKILL.md", "r--r--r--");
    mdm("copy kiln --dir ../store --to personal").ok();
    assertThat(snapshot("~/.claude/skills").get("kiln/SKILL.md")).startsWith("rw-r--r--");
  }

  @Test
  void aCopyNamesTheScriptsThatStillUseTheOriginal() {
    skill("kiln", "Go.");
    script(SKILLS + "kiln/run.sh", "cat .claude/skills/kiln/SKILL.md");
    assertThat(mdm("copy kiln oven").ok().err())
        .contains(SKILLS + "oven/run.sh:2 still has the path of the original");
  }

  @Test
  void aNameThatChangesWhatGitIgnoresIsSaidToDoSo() {
    write(".gitignore", "vendor-*/\n");
    skill("pot", "Throw it.");
    commit();
    assertThat(mdm("rename pot vendor-pot").ok().err())
        .contains("git add -f .claude/skills/vendor-pot");
    assertThat(mdm("rename vendor-pot vendor-jug").ok().err()).doesNotContain("git");
    assertThat(mdm("rename vendor-jug jug").ok().err())
        .contains("does not ignore .claude/skills/jug");
  }

  @Test
  void aVariableThatIsNamedAsAnInstallersKeyIsRewritten() {
    skill("pot", "Throw it.");
    write("load.js", "const skillPath = \".claude/skills/pot/SKILL.md\";\n");
    mdm("rename pot jug").ok();
    assertThat(read("load.js")).contains("skills/jug/SKILL.md");
  }
}
