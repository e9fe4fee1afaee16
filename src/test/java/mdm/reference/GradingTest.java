package mdm.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which missing paths are faults. */
class GradingTest extends Scratch {
  private void deleted(String body, String... files) {
    Stream.of(files).forEach(file -> write(file, "Content of " + file + "\n"));
    skill("kiln", body);
    commit("2026-05-01");
    Stream.of(files).forEach(file -> git("rm -q " + file));
    commit("2026-05-21");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "See [it](../../../tools/fire.py).", "See [it][1].\n\n[1]: ../../../tools/fire.py",
            "Read `tools/fire.py`.", "Read tools/fire.py first.", "Read `tools/fire.py:12`.",
        "Read @tools/fire.py now.", "```bash\npython3 tools/fire.py --hot\n```",
            "Read `${CLAUDE_PROJECT_DIR}/tools/fire.py`.", "Read `{project-root}/tools/fire.py`.",
            "| File |\n|---|\n| `tools/fire.py` |"
      })
  void everyFormOfADeletedPathIsAnErrorWithItsCommit(String body) {
    deleted(body, "tools/fire.py");
    assertThat(mdm("validate --format json").rows("findings", "severity", "rule", "commit"))
        .containsExactly("error ref-deleted " + git("rev-parse HEAD"));
    assertThat(finding().string("message").orElseThrow()).contains("2026-05-21");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "`${CLAUDE_SKILL_DIR}/scripts/a.py`",
        "`{baseDir}/scripts/a.py`",
        "`{skill-root}/assets/a.txt`",
        "`references/a.md`",
        "`.claude/skills/kiln/notes.md`"
      })
  void aBundledFileThatWasNeverShippedIsAdvice(String path) {
    skill("kiln", "Read " + path + ".");
    assertThat(findings()).containsExactly("info ref-missing 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Read `engine/ramp.c`.",
        "Save the result to `references/out.md`.",
        "Read `references/team.md` if it exists.",
        "Name it well, e.g. `references/topic.md`.",
        "Read `references/<topic>.md` and `path/to/file.md`.",
        "Skip these:\n\n- `scripts/old.py`",
        "| Output |\n|---|\n| `assets/out.png` |",
        "Diff against `origin/main`.",
        "Install `@scope/package` into `.cursor/skills/`.",
        "The image sets WORKDIR /build-area and VOLUME /kiln-data today.",
        "Call GET /health-check and see https://example.invalid/a.md.",
        "Read `assets/built.json`.",
        "Follow `other-repo/.claude/skills/glaze/SKILL.md`.",
        "Read `./.gitignore`, `./SKILL.md` and `./other.md`.",
        "Read `references/team.local.md`.",
        "See [the page](url) and [route](/docs/page)."
      })
  void lookAlikesAreSilent(String body) {
    write(".gitignore", "built.json\n");
    skill("kiln", body);
    commit();
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Edit `pyproject.toml`.",
        "Look in `tools/`.",
        "The output is:\n\n```\n M tools/fire.py\n```",
        "❌ Bad: `@tools/fire.py` (loads it at once)",
        "Do not use `tools/fire.py`.",
        "`tools/fire.py` was removed."
      })
  void someThingsThatGitOnceHadAreSilentToo(String body) {
    deleted(body, "pyproject.toml", "tools/fire.py");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aPathThatIllustratesANamingRuleIsSilent() {
    write("src/shared/other.ts", "");
    skill("kiln", "Tests mirror the source: `src/shared/patch.ts` → `test/shared/patch.test.ts`.");
    commit();
    assertThat(findings()).isEmpty();
  }

  @Test
  void aLinkInAFenceIsAnExample() {
    skill("kiln", "~~~md\n[a](references/sample.md)\n~~~\n[b](references/cones.md)");
    assertThat(findings()).containsExactly("error ref-broken-link 7");
  }

  @Test
  void linksToSkillsThatNeverExistedAreErrors() {
    skill(
        "kiln",
        """
        ## Related

        - [A](../a-one/SKILL.md)
        - [B](../b-two/SKILL.md)
        - [C](../c-three/SKILL.md)\
        """);
    assertThat(findings())
        .containsExactly(
            "error ref-broken-link 6", "error ref-broken-link 7", "error ref-broken-link 8");
  }

  @Test
  void aNearMatchIsAGuess() {
    write(SKILLS + "slides.rules.md", "# Slides\n");
    skill("kiln", "Follow `.claude/skills/slide.rules.md`.");
    assertThat(finding("--fix").string("suggestion")).hasValue(".claude/skills/slides.rules.md");
    assertThat(findings("--fix", "--unsafe-fixes")).isEmpty();
  }

  @Test
  void aHeadingCitedBesideItsFile() {
    write(SKILLS + "books.rules.md", "# Books\n\n## Format to Use in File Names\n\n## Shelving\n");
    skill(
        "kiln",
        """
        Use `.claude/skills/books.rules.md` `## Format for Files`.

        Follow `books.rules.md`
        - `## Shelving`
        - `## Order of Authors`\
        """);
    assertThat(mdm("validate --format json").rows("findings", "rule", "line", "suggestion"))
        .containsExactly("ref-heading 4 Format to Use in File Names", "ref-heading 8 null");
  }

  @Test
  void fragmentsAreCheckedAsGitHubNumbersThem() {
    skill("kiln", "# Go\n\n## Go\n\n[a](#go-1) [b](#go-2)");
    assertThat(finding().string("target")).hasValue("#go-2");
  }

  @Test
  void pluginsCiteEachOther() {
    writeJson("clay/.claude-plugin/plugin.json", "{'name': 'clay'}");
    skillAt("clay/skills/wedge-it");
    write("clay/scripts/a.py", "");
    write(
        "clay/skills/throw/SKILL.md",
        text(
            DESCRIPTION,
            """
            Run clay:wedge-it and `${CLAUDE_PLUGIN_ROOT}/scripts/a.py`.
            Then other:thing-one.
            Then clay:trim-it.\
            """));
    assertThat(findings("--dir=.")).containsExactly("warning ref-skill 6");
  }

  @Test
  void theResultIsTheSameFromAnyFolderAndThroughALink() {
    write("src/deep/a.py", "a");
    write("src/b.py", "b");
    write(
        ".agents/skills/kiln/SKILL.md",
        text(DESCRIPTION, "Read `src/deep/a.py`.\nRead `src/b.py`."));
    link(".claude/skills", "../.agents/skills");
    commit();
    remove("src/b.py");
    commit();
    for (String option :
        List.of("-C.", "-Csrc/deep", "-C.claude/skills/kiln", "--dir=.agents/skills")) {
      assertThat(findings(option)).containsExactly("error ref-deleted 5");
    }
  }

  @Test
  void refsShowsBothDirections() {
    write("src/a.py", "");
    skill("kiln", "Read `src/a.py`, then run /glaze.");
    skill("glaze", "Mix.");
    assertThat(mdm("refs kiln --format json").rows("cites", "path"))
        .containsExactly("src/a.py", fileOf("glaze"));
    assertThat(mdm("refs glaze --format json").rows("cited_by", "skill", "line"))
        .containsExactly("kiln 4");
    assertThat(mdm("refs src").out()).contains("src is cited by:", "kiln");
    remove("src");
    assertThat(mdm("refs src/a.py --format json").rows("cited_by", "skill"))
        .containsExactly("kiln");
  }
}
