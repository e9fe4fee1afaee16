package mdm.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of false alarm and of miss that other people's libraries showed. */
class EvidenceTest extends Scratch {
  private static final String KILN = SKILLS + "kiln/";

  private List<String> suggestions() {
    return mdm("validate --format json").rows("findings", "severity", "rule", "suggestion");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        Lay it out so:

        ```text
        pack/
        └── assets/
            └── swatch.png
        ```

        Ask for `assets/swatch.png`.\
        """,
        "Read `stages/stageN.md`, run `python scripts/tool_name.py --help`, and cite"
            + " `references/filename.md`.",
        """
        | File | Holds |
        |---|---|
        | `.github/wheel.json` | Speeds |
        | `.github/studio.md` | Rules |\
        """,
        "- `references/raku.md` - Raku firing (coming soon)",
        "Point back (e.g., \"see [rule 2](#firing-rules)\").",
        "The log must have a `## Cone check` section (see `references/log.md` for the layout).",
        "When it is cool, hand the result back to unload-shelf.md.",
        "Run `python3 \"SCRIPTS/fire.py\"`.",
        "```markdown\n# Report\n```mermaid\ngraph\n```\n- [Details](./details.md)\n```",
        "A SKILL.md is short. Keep SKILL.md lean, test SKILL.md, and ship SKILL.md. Guides go in"
            + " `references/guide.md`.",
        "**scripts/grant.sh:**\n\n```bash\necho granted\n```",
        "```markdown\n```sh\nls\n```\n```\n\n```markdown\n```sh\nls\n```\n- [Sync](./sync.md)\n```",
        "| `scripts/fire.py` | Fires | `./fire.py --slow` |",
        "Send `references/log.md` + `## Context` to the helper.",
        "Read `stages/stage1.md` and `stages/plan.md`.\n\nLater, write `stages/plan.md`."
      })
  void staysSilent(String body) {
    skill("kiln", body);
    write(KILN + "stages/stage1.md", "Candle.");
    write(KILN + "scripts/fire.py", "pass");
    write(KILN + "references/log.md", "# Log\n\n```markdown\n## Cone check (always needed)\n```\n");
    write(".github/studio.md", "Sweep up.");
    commit();
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Run `python scripts/train.py`.",
        "Step 1 sets up `assets/bgm.mp3`.",
        "In the clone, `onboard/assets/` holds it all. Read `assets/board.json`.",
        "Run `bash ~/.claude/skills/kiln/fetched/scripts/setup.sh`."
      })
  void aMissingCueIsNoEvidence(String body) {
    skill("kiln", body);
    assertThat(findings()).containsExactly("info ref-missing 4");
  }

  @Test
  void anyPartOfAPluginAnswersToItsName() {
    writeJson("studio/.claude-plugin/plugin.json", "{'name':'studio'}");
    write("studio/workflows/bisque-run.js", "export const meta = { name: 'bisque-run' }");
    write(
        "studio/skills/kiln/SKILL.md",
        text(
            DESCRIPTION,
            """
            Run `/studio:bisque-run`.

            The `studio:base-url` tag is set.

            Run `/studio:raku-run`.\
            """));
    assertThat(findings()).containsExactly("warning ref-skill 8");
  }

  @Test
  void aFileThatTheAgentNeverReachesIsAdvice() {
    skill("kiln", "Fire slowly.");
    write(KILN + "notes/clay.md", "See [ramps](ramps.md).");
    assertThat(findings()).containsExactly("info ref-broken-link 1");
    write(KILN + "steps.yaml", "next: notes/clay.md");
    for (String lead :
        List.of(
            "Read clay.md.",
            "Read the files in `notes/`.",
            "Read `notes/{topic}.md`.",
            "Follow `steps.yaml`.")) {
      skill("kiln", lead);
      assertThat(findings()).as(lead).containsExactly("error ref-broken-link 1");
    }
  }

  @Test
  void aFarCueSilencesNothing() {
    skill(
        "kiln",
        """
        How to generate a chart:

        ```bash
        python scripts/plot_ramp.py
        ```

        Notes on label writing:

        - `references/stamps.md`: stamps

        # Create a firing log

        Change the cone in [the ramp](./ramp.md).\
        """);
    write(KILN + "scripts/fire.py", "pass");
    assertThat(findings())
        .containsExactly("info ref-missing 7", "info ref-missing 12", "error ref-broken-link 16");
  }

  @Test
  void aFolderIsFollowed() {
    skill(
        "kiln",
        "The recipes are in `studio/glazes/ash/`, or `studio/glazes/ash`. Sources are in `src/`.");
    write("studio/glazes/ash/tenmoku.txt", "iron 8");
    write("src/main.c", "int main;");
    commit();
    git("mv studio/glazes/ash studio/glazes/wood");
    git("mv src lib");
    commit();
    assertThat(suggestions())
        .containsExactly(
            "error ref-moved studio/glazes/wood/", "error ref-moved studio/glazes/wood");
    mdm("validate --fix").ok();
    commit();
    remove("studio");
    assertThat(findings()).containsExactly("warning ref-deleted 4", "warning ref-deleted 4");
  }

  @Test
  void anIgnoredInstallPathDoesNotHideADeletion() {
    write(
        ".agents/skills/kiln/SKILL.md",
        text(DESCRIPTION, "Follow `.agents/skills/glaze-mix/SKILL.md` first."));
    skillAt(".agents/skills/glaze-mix");
    commit();
    git("mv .agents/skills skills");
    write(".gitignore", ".agents/skills/\n");
    commit();
    assertThat(findings()).isEmpty();
    remove("skills/glaze-mix");
    String removal = commit();
    assertThat(mdm("validate --format json").rows("findings", "severity", "commit"))
        .containsExactly("error " + removal);
  }

  @Test
  void aTemplateMayCiteItsOwnSkill() {
    skill("kiln", "See [the card](templates/card.md) and [the guide](assets/guide.md).");
    write(
        KILN + "templates/card.md",
        "Back to [the house style](../style.md), or [home](../README.md).");
    write(KILN + "references/style.md", "Be brief.");
    write(KILN + "assets/guide.md", "Run `scripts/weigh.py`.");
    write(KILN + "scripts/fire.py", "pass");
    assertThat(mdm("validate --format json").rows("findings", "severity", "target"))
        .containsExactly("info scripts/weigh.py", "warning ../style.md");
    assertThat(suggestions()).contains("warning ref-broken-link ../references/style.md");
  }

  @Test
  void saysWhereTheFileReallyIs() {
    writeJson(".claude-plugin/plugin.json", "{'name':'studio'}");
    write(
        "skills/kiln/SKILL.md",
        text(
            DESCRIPTION,
            """
            Read `stages/dip.md` next.

            Start from `forms/bowl.json`.

            Run `{baseDir}/tools/weigh.py`.\
            """));
    write("skills/kiln/forms/bowl.yaml", "a: 1");
    skillAt("skills/glaze");
    write("skills/glaze/stages/dip.md", "Dip.");
    write("tools/weigh.py", "pass");
    assertThat(suggestions())
        .containsExactly(
            "warning ref-missing ../glaze/stages/dip.md",
            "warning ref-missing forms/bowl.yaml",
            "warning ref-missing ${CLAUDE_PLUGIN_ROOT}/tools/weigh.py");
  }

  @Test
  void aLibraryMayHaveAnyName() {
    write(
        "clay-skills/kiln/SKILL.md",
        text(DESCRIPTION, "See `finishing/glaze/SKILL.md` for the glaze."));
    skillAt("clay-skills/finishing/glaze");
    commit();
    git("mv clay-skills/finishing/glaze clay-skills/glaze");
    commit();
    assertThat(suggestions()).containsExactly("error ref-moved glaze/SKILL.md");
    assertThat(finding("--dir", ".").string("suggestion")).contains("glaze/SKILL.md");
  }

  @Test
  void frontmatterHooksAndCommentsCite() {
    skill(
        "kiln",
        DESCRIPTION
            + """

            hooks:
              Stop:
                - hooks:
                    - type: command
                      command: node .claude/hooks/cool.js
                    - type: command
                      command: "./scripts/gone.sh --now"\
            """,
        """
        Read [step one](steps/one.md).

        ```python
        # See references/slip.md for the full recipe
        ```\
        """);
    write(
        KILN + "steps/one.md", "---\nnextStep: './two.md'\noutputFile: './log.md'\n---\nWedge.\n");
    write(KILN + "steps/two.md", "Centre the clay.");
    write(KILN + "scripts/fire.py", "pass");
    write(".claude/hooks/cool.js", "cool();");
    commit();
    remove(KILN + "steps/two.md");
    git("mv .claude/hooks/cool.js .claude/hooks/chill.js");
    commit();
    assertThat(findings())
        .containsExactly(
            "error ref-moved 7",
            "warning ref-missing 9",
            "info ref-missing 14",
            "error ref-deleted 2");
    mdm("validate --fix");
    assertThat(read(fileOf("kiln"))).contains("command: node .claude/hooks/chill.js\n");
  }

  @Test
  void aPlainNameCountsIfThisFileSawTheSkillGo() {
    skill("kiln", "Use `glaze-mix` to make the slop.");
    skill("glaze-mix", "Sieve twice.");
    commit();
    remove(SKILLS + "glaze-mix");
    commit();
    skill("wheel", "Use `glaze-mix` from the shop.");
    commit();
    assertThat(mdm("validate --format json").rows("findings", "skill", "severity", "rule"))
        .containsExactly("kiln warning ref-skill");
  }

  @Test
  void aLinkThatOnlyAnAgentCanFollowIsAdvice() {
    skill("kiln", "See [notes](references/notes.md).");
    write(
        KILN + "references/notes.md",
        "Run [fire](scripts/fire.py). Buy at [the shop](www.example.com). Logs: [here](/logs/). See"
            + " [more](../basics/cones).");
    write(KILN + "scripts/fire.py", "pass");
    assertThat(findings()).hasSize(4).containsOnly("info ref-unclickable 1");
  }

  @Test
  void anAnchorIsSpelledAsGitHubSpellsIt() {
    skill("kiln", "## Plain heading\n\n[a](#plain_heading) [b](#plainheading) [c](#Plain-Heading)");
    assertThat(suggestions())
        .containsExactly("info ref-heading #plain-heading", "info ref-heading #plain-heading");
    mdm("validate --fix --strict").ok();
  }

  @Test
  void aFileThatGitIgnoresIsMissingInAClone() {
    skill("kiln", "Read [the ramp table](scripts/lib/ramp.md). Open `scripts/dist/app.js`.");
    write(".gitignore", "lib/\ndist/\n");
    commit();
    assertThat(findings()).containsExactly("error ref-broken-link 4");
  }

  @Test
  void manifestsAndInstructionsCiteSkills() {
    skillAt("skills/kiln");
    write("skills/glaze/SKILL.md", text(DESCRIPTION, "Dip the pot, and count to three."));
    write("skills/kiln/scripts/cool.sh", "sleep 9");
    writeJson(
        ".claude-plugin/marketplace.json",
        """
        {'name':'shop','owner':{'name':'Ann'},'plugins':[{'name':'pots','source':'./',
        'skills':['./skills/kiln',
        './skills/glaze']}]}\
        """);
    writeJson(
        "hooks/hooks.json", "{'command':'${CLAUDE_PLUGIN_ROOT}/skills/kiln/scripts/cool.sh'}");
    write("AGENTS.md", "See [glazing](skills/glaze/SKILL.md).");
    write("agents/potter.md", "---\nskills: [glaze]\n---\nThrow.\n");
    commit();
    assertThat(findings()).isEmpty();
    git("mv skills/kiln skills/oven");
    remove("skills/glaze");
    assertThat(findings("--since", "HEAD")).hasSize(5);
    commit();
    assertThat(findings("--since", "HEAD")).isEmpty();
    assertThat(mdm("validate --fix --format json").rows("findings", "file", "rule", "line"))
        .containsExactly(
            ".claude-plugin/marketplace.json ref-deleted 3",
            "AGENTS.md ref-deleted 1",
            "agents/potter.md ref-skill 2");
    assertThat(read(".claude-plugin/marketplace.json")).contains("\"./skills/oven\"");
    assertThat(read("hooks/hooks.json")).contains("/skills/oven/scripts/cool.sh");
  }

  @Test
  void aPartOfALargeSkillCountsFromItsOwnTop() {
    skill("kiln", "See [raku](raku/steps/fire.md).");
    write(KILN + "raku/steps/fire.md", "Read `references/tongs.md` and `raku/steps/cool.md`.");
    write(KILN + "raku/references/tongs.md", "Long ones.");
    assertThat(finding().string("target")).contains("raku/steps/cool.md");
  }

  @Test
  void aPublishedSkillSpeaksOfItsUsersProject() {
    writeJson("plugins/pots/.claude-plugin/plugin.json", "{'name':'pots'}");
    write(
        "plugins/pots/skills/kiln/SKILL.md",
        text(
            DESCRIPTION,
            "Guides belong in `docs/guide.md`. Hooks are in `.claude/settings.json`."));
    skillAt("plugins/pots/extensions/gas/skills/kiln");
    write("docs/guide.md", "Ours.");
    write(".claude/settings.json", "{}");
    commit();
    remove("docs");
    remove(".claude");
    commit();
    assertThat(findings()).isEmpty();
  }

  @Test
  void aProjectsSkillMayCountFromASubproject() {
    skill("kiln", "Run `scripts/fire.py`, then `scripts/cool.py`.");
    write("engine/scripts/fire.py", "pass");
    assertThat(finding().string("target")).contains("scripts/cool.py");
  }
}
