package mdm.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class MoveTest extends Scratch {
  @Test
  void aCopyKeepsModesLinksAndBinariesAndCitesItself() {
    skill(
        "kiln",
        "name: kiln\n" + DESCRIPTION,
        "The kiln runs `.claude/skills/kiln/scripts/fire.sh`.");
    script(SKILLS + "kiln/scripts/fire.sh", "echo kiln");
    write(SKILLS + "kiln/assets/pot.png", new byte[] {0, -1, 2});
    link(SKILLS + "kiln/latest", "assets/pot.png");
    mdm("sk c kiln oven").ok();
    assertThat(read(fileOf("oven")))
        .isEqualTo(
            text(
                "name: oven\n" + DESCRIPTION,
                "The kiln runs `.claude/skills/oven/scripts/fire.sh`."));
    Map<String, String> original = snapshot(SKILLS + "kiln");
    original.remove("SKILL.md");
    assertThat(snapshot(SKILLS + "oven"))
        .containsAllEntriesOf(original)
        .hasSize(original.size() + 1);
  }

  @Test
  void aCopyWithoutANameFieldGainsNone() {
    skill("kiln", "Go.");
    mdm("copy kiln oven").ok();
    assertThat(bytes(fileOf("oven"))).isEqualTo(bytes(fileOf("kiln")));
  }

  @Test
  void aCopyToAnotherTierWarnsOfWhatWillNotResolve() {
    write("src/a.py", "");
    skill("kiln", "Read `src/a.py`.");
    assertThat(mdm("copy kiln --to personal").ok().err())
        .contains("'src/a.py'", "will not resolve", "personal one wins");
    assertThat(path("~/.claude/skills/kiln/SKILL.md")).hasSameBinaryContentAs(path(fileOf("kiln")));
    skillAt("~/.claude/skills/oven");
    mdm("copy oven forge --to project").ok();
    assertThat(list(SKILLS)).containsExactly("forge", "kiln");
  }

  @Test
  void aCopyInAnotherTierReachesItsFilesFromItsOwnFolder() {
    String old = SKILLS + "kiln/";
    script(old + "scripts/fire.sh", "true");
    write(old + "references/cone chart.md", "# Cones\n");
    write(old + "references/more.md", "Run `" + old + "scripts/fire.sh`.\n");
    skill(
        "kiln",
        """
        Run `%1$sscripts/fire.sh`.
        Read @%1$sreferences/more.md first.
        See [the chart](/%1$sreferences/cone%%20chart.md#cones).\
        """
            .formatted(old));
    git("init -q");
    mdm("copy kiln oven --to personal").ok();
    assertThat(read("~/.claude/skills/oven/SKILL.md"))
        .endsWith(
            """
            Run `${CLAUDE_SKILL_DIR}/scripts/fire.sh`.
            Read @${CLAUDE_SKILL_DIR}/references/more.md first.
            See [the chart](references/cone%20chart.md#cones).
            """);
    assertThat(read("~/.claude/skills/oven/references/more.md"))
        .isEqualTo("Run `scripts/fire.sh`.\n");
  }

  @Test
  void aLinkServesASharedCheckout() {
    skillAt("../org/kiln");
    mdm("copy kiln --dir ../org --to personal --link").ok();
    assertThat(snapshot("~/.claude/skills")).containsEntry("kiln", "-> " + path("../org/kiln"));
  }

  @Test
  void aRenameUpdatesEveryReferenceAndNothingThatOnlyLooksLikeOne() {
    git("init -q");
    skill("glaze", "name: glaze\n" + DESCRIPTION, "Mix.");
    skill("glaze-two", "Mix.");
    write(SKILLS + "glaze/references/a.md", "# A\n");
    String citing =
        """
        Run /%1$s, [it](../%1$s/SKILL.md), [a](../%1$s/references/a.md#a) and the `%1$s` skill.
        Not /glaze-two, `src/glaze/x.py` or glazed pots.
        The glaze is blue.\
        """;
    skill("kiln", citing.formatted("glaze"));
    List<String> neighbours =
        List.of(
            "CLAUDE.md",
            "AGENTS.md",
            "sub/CLAUDE.md",
            ".claude/commands/go.md",
            ".claude/agents/helper.md");
    neighbours.forEach(file -> write(file, "Read `.claude/skills/glaze/SKILL.md`.\n"));
    write(".claude/agents/loader.md", text("skills: [glaze, glaze-two]", "Go."));
    Map<String, String> before = snapshot(".");
    assertThat(mdm("rename glaze coat --dry-run").ok().out())
        .contains("move .claude/skills/glaze -> .claude/skills/coat");
    assertThat(snapshot(".")).isEqualTo(before);

    assertThat(mdm("rename glaze coat").ok().out()).contains("Left alone", "The glaze is blue.");
    assertThat(read(fileOf("kiln"))).isEqualTo(text(DESCRIPTION, citing.formatted("coat")));
    assertThat(read(fileOf("coat"))).contains("name: coat");
    neighbours.forEach(
        file -> assertThat(read(file)).isEqualTo("Read `.claude/skills/coat/SKILL.md`.\n"));
    assertThat(read(".claude/agents/loader.md")).contains("[coat, glaze-two]");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aRulesFileIsRenamedWithItsCitations() {
    write(SKILLS + "git.rules.md", "# Git\n");
    skill(
        "kiln", "Follow `.claude/skills/git.rules.md` and git.rules.md or `git.rules.md`, in git.");
    mdm("rules rename git vcs").ok();
    assertThat(read(fileOf("kiln")))
        .contains(
            "Follow `.claude/skills/vcs.rules.md` and vcs.rules.md or `vcs.rules.md`, in git.");
  }

  @Test
  void aRenameTakesItsLinksAlong() {
    skillAt(".agents/skills/kiln");
    link(SKILLS + "kiln", "../../.agents/skills/kiln");
    mdm("rename kiln oven").ok();
    assertThat(snapshot(SKILLS))
        .containsOnlyKeys("", "oven")
        .containsEntry("oven", "-> ../../.agents/skills/oven");
    assertThat(path(fileOf("oven"))).isRegularFile();
  }

  @Test
  void aRenameNamesTheFilesThatItCouldNotRead() {
    skill("kiln", "Go.");
    link(fileOf("other"), "nowhere");
    assertThat(mdm("rename kiln oven").ok().err())
        .contains("cannot look for references in " + fileOf("other"));
  }

  @Test
  void aSubstringNeverPicksWhatToMove() {
    skill("kiln-care", "Go.");
    mdm("rename kiln oven").refused("give the whole name");
    mdm("archive kiln").refused("give the whole name");
  }
}
