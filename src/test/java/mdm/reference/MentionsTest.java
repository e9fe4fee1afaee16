package mdm.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import mdm.io.PathText;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** History is asked of every form of a mention. */
class MentionsTest extends Scratch {
  private List<String> rows() {
    return mdm("validate --format json").rows("findings", "severity", "rule", "suggestion");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          The plan is in `ShelfPlan.kt`.                | app/main/ShelfPlan.kt
          The plan is in ShelfPlan.kt, at the top.      | app/main/ShelfPlan.kt
          docs/ko.md를 읽는다.                          | docs/ko.md
          请阅读docs/zh.md文件。                        | docs/zh.md
          Run `sieve.js`.                               | tools/sieve.js
          Read `src/.../parts/Damper.kt`.               | src/main/kiln/parts/Damper.kt
          Read `…/parts/Damper.kt`.                     | src/main/kiln/parts/Damper.kt
          Look in `kiln/parts/`.                        | src/main/kiln/parts/Damper.kt
          Check `src/kiln/**/*.py`.                     | src/kiln/vent.py
          ```python\\n# src/kiln/vent.py\\n```            | src/kiln/vent.py
          ```sh\\npytest src/kiln/vent.py -q\\n```        | src/kiln/vent.py
          ```\\nsrc/\\n└── kiln/\\n    └── vent.py\\n```    | src/kiln/vent.py
          ```\\nstudio/\\n  src/\\n    vent.py  # vents\\n``` | src/vent.py
          """)
  void aShortFormIsReportedOnceWithItsCommit(String body, String file) {
    skill("kiln", body.translateEscapes());
    write(file, "vent");
    write("src/other.txt", "other");
    commit();
    assertThat(findings()).isEmpty();
    remove(file.startsWith("src/") && file.contains("kiln/") ? PathText.folder(file) : file);
    assertThat(findings("--since", "HEAD")).hasSize(1);
    String removal = commit();
    assertThat(mdm("validate --format json").rows("findings", "severity", "rule", "commit"))
        .containsExactly("warning ref-deleted " + removal);
    assertThat(findings("--since", "HEAD")).isEmpty();
    assertThat(findings("--since", "HEAD^")).hasSize(1);
  }

  @Test
  void aShortFormStillNamesAFileThatOnlyChangedItsFolder() {
    skill("kiln", "The plan is in `ShelfPlan.kt`.");
    write("app/ShelfPlan.kt", "plan");
    commit();
    move("app", "core");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aPathThatEveryPackageHasIsNotTheRoots() {
    skill("kiln", "In each crate, read `src/lib.rs`.");
    write("src/lib.rs", "root");
    write("crates/a/src/lib.rs", "a");
    commit();
    remove("src");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aSpareExtensionInAListOfGlobsCostsNothing() {
    write(".cursor/rules/a.mdc", "---\nglobs: heat/*.ts,heat/*.js\n---\nRamp slowly.\n");
    write("heat/a.ts", "ts");
    write("heat/b.js", "js");
    commit();
    remove("heat/b.js");
    assertThat(findings()).isEmpty();
    remove("heat");
    assertThat(findings()).hasSize(2);
  }

  @Test
  void anotherHostsCommandIsNoMisspelledSkill() {
    skill("plan-firing", "Plan.");
    write("AGENTS.md", "Run `/plan.firing` first.");
    assertThat(findings("--select", "ref")).containsExactly("warning ref-skill 1");
    write(".github/prompts/plan.firing.prompt.md", "Plan.");
    assertThat(findings("--select", "ref")).isEmpty();
  }

  @Test
  void aTaskOfMiseMayBeAScript() {
    skill("kiln", "Run `mise run fire` and `mise run fire:slow`.");
    write("mise.toml", "[tasks.fire]\nrun = 'a'\n[tasks.\"fire:slow\"]\nrun = 'b'\n");
    commit();
    write("mise.toml", "");
    script("mise-tasks/fire/_default", "a");
    assertThat(finding().string("target")).contains("fire:slow");
  }

  @Test
  void aFixLeavesTheLabelsOfDefinitionsAlone() {
    String uses =
        "See [c.md] and [`docs/c.md`].\n\n[`docs/c.md`]: https://example.invalid\n[c.md]: ";
    write("CLAUDE.md", uses + "docs/c.md\n");
    write("docs/c.md", "Cones.");
    commit();
    move("docs/c.md", "docs/d.md");
    commit();
    mdm("validate --fix --unsafe-fixes");
    assertThat(read("CLAUDE.md")).isEqualTo(uses + "docs/d.md\n");
  }

  @Test
  void aNewMentionIsNewThoughAnOldOneEndsInIt() {
    skill("kiln", "Read `pkg/docs/a.md`.");
    write("pkg/docs/a.md", "one");
    write("docs/a.md", "two");
    commit();
    remove("docs");
    commit();
    skill("kiln", "Read `pkg/docs/a.md` and [it](../../../docs/a.md), or `docs/a.md`.");
    assertThat(findings("--since", "HEAD")).isEqualTo(findings()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void instructionsKeepTheirHistoryWhenALinkOrAnImportTakesTheirPlace(boolean linked) {
    write("CLAUDE.md", "The plan of every shelf is in `ShelfPlan.kt`.\n");
    write("src/ShelfPlan.kt", "plan");
    commit();
    remove("src");
    commit();
    move("CLAUDE.md", "AGENTS.md");
    if (linked) {
      link("CLAUDE.md", "AGENTS.md");
    } else {
      write("CLAUDE.md", "@AGENTS.md\n");
    }
    commit();
    assertThat(findings()).containsExactly("warning ref-deleted 1");
  }

  @Test
  void aNameInAFileThatGitNowIgnoresIsNotRemembered() {
    skill("kiln", "Call `MAX_CONE`.");
    write("k.py", "\uFEFFMAX_CONE = 1\n");
    commit();
    move("k.py", "lib/k.py");
    assertThat(findings()).isEmpty();
    write(".gitignore", "lib/\n");
    assertThat(findings()).containsExactly("warning ref-identifier 4");
  }

  @Test
  void aRouteOfACopiedSiteIsAdvice() {
    skill("kiln", "Read references/a.md.");
    write(SKILLS + "kiln/references/a.md", "See [cones](./cones).");
    write(SKILLS + "kiln/references/cones.md", "Cones.");
    assertThat(rows()).containsExactly("info ref-unclickable ./cones.md");
  }

  @Test
  void aLineThatTellsOfTheMoveIsNotRewritten() {
    skill("kiln", "Move `src/old/a.py` to `src/new/a.py`.");
    write("src/old/a.py", "pass");
    commit();
    move("src/old", "src/new");
    commit();
    mdm("validate --fix --unsafe-fixes");
    assertThat(read(fileOf("kiln"))).contains("Move `src/old/a.py` to");
  }

  @Test
  void aSkillOfASecondLibraryIsMissedToo() {
    skill("keep-me", "Stay.");
    skillAt(".agents/skills/fire-kiln");
    write("AGENTS.md", "Use the `fire-kiln` skill.\n");
    commit();
    remove(".agents");
    commit();
    assertThat(findings()).containsExactly("error ref-skill 1");
  }

  @Test
  void aFixtureIsNotWhatAShortFormMeans() {
    skill("kiln", "Merge `origin/main`.");
    write("tests/fixtures/repo/refs/origin/main", "0123");
    commit();
    remove("tests");
    commit();
    assertThat(findings()).isEmpty();
  }

  @Test
  void aNamesakeThatCameAndWentWasNeverMeant() {
    skill("kiln", "Most projects keep it in `schema.ts`.");
    commit();
    write("db/schema.ts", "schema");
    commit();
    remove("db");
    commit();
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          warmKiln()    | Kiln.kt               | fun warmKiln() {}
          CoolSlowly    | kiln.go               | func (k *Kiln) CoolSlowly() {}
          FireAsync     | Kiln.cs               | '    public async Task FireAsync(int cone)'
          loadShelf     | Kiln.java             | '  void loadShelf(Pot pot) {'
          stackPots     | kiln.ts               | '  stackPots(pots: Pot[]): void {'
          MAX_CONE      | kiln.py               | MAX_CONE = 10
          FakeKiln      | tests/fakes.py        | class FakeKiln:
          KILN_TOKEN    | .github/workflows/a.yml | 'token: ${{ secrets.KILN_TOKEN }}'
          glaze-adapter | package.json          | '    "glaze-adapter": "^1.0.0"'
          @kiln/glaze   | glaze/package.json    | '  "name": "@kiln/glaze",'
          """)
  void aDeclaredNameThatHasGoneIsReported(String name, String file, String line) {
    skill("kiln", "Use `" + name + "` here.");
    write(file, line + "\n");
    commit();
    assertThat(findings()).isEmpty();
    write(file, "\n");
    assertThat(findings("--since", "HEAD")).containsExactly("warning ref-identifier 4");
    String removal = commit();
    assertThat(finding().string("commit")).contains(removal);
    assertThat(findings("--since", "HEAD")).isEmpty();
    mdm("validate --write-baseline").ok();
    assertThat(findings("--no-baseline", "--no-cache")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const [a, b] = useKiln(0)",
        "  return useKiln(0)",
        "import { useKiln } from 'clay'",
        "  const useKiln = 1"
      })
  void aNameThatTheProjectOnlyUsedIsSomeoneElses(String line) {
    skill("kiln", "Call `useKiln`.");
    write("app.js", line + "\n");
    commit();
    remove("app.js");
    commit();
    assertThat(findings()).isEmpty();
  }

  @Test
  void aLineThatIsNewerThanTheDeletionIsNoError() {
    write("src/old/a.py", "pass");
    commit();
    remove("src/old");
    commit();
    skill("kiln", "Do not recreate `src/old/a.py` in this repository.\n\nRead `src/old/a.py`.");
    commit();
    assertThat(findings()).containsExactly("warning ref-deleted 6");
  }

  @Test
  void aSkillThatGitNowIgnoresIsPrivateAndNotGone() {
    skill("diary", "Write.");
    write("CLAUDE.md", "Use the `diary` skill, in `.claude/skills/diary/SKILL.md`.");
    commit();
    remove(SKILLS + "diary");
    write(".gitignore", ".claude/skills/diary/\n");
    commit();
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"studio:sweep, 1", "sweep, 0"})
  void aSkillIsKnownByTheNameThatItDeclared(String declared, int count) {
    skill("sweep", "name: " + declared + "\n" + DESCRIPTION, "Sweep.");
    skill("kiln", "Then run `/studio:sweep`.");
    commit();
    remove(SKILLS + "sweep");
    String removal = commit();
    assertThat(mdm("validate --format json").rows("findings", "rule", "commit"))
        .isEqualTo(Collections.nCopies(count, "ref-skill " + removal));
  }

  @ParameterizedTest
  @CsvSource({
    "`docs/firing.md`, `docs/en/heat.md`",
    "firing.md, heat.md",
    "see docs/firing.md first, see docs/en/heat.md first",
    "firing.md or docs/firing.md., firing.md or docs/en/heat.md.",
    "the firing guide, the firing guide"
  })
  void aFixRewritesTheTextOfALinkToo(String old, String now) {
    skill("kiln", "[" + old + "](../../../docs/firing.md)");
    write("docs/firing.md", "Fire slowly.");
    commit();
    move("docs/firing.md", "docs/en/heat.md");
    commit();
    mdm("validate --fix").ok();
    assertThat(read(fileOf("kiln"))).contains("[" + now + "](../../../docs/en/heat.md)");
  }

  @ParameterizedTest
  @CsvSource({
    "app/build.gradle, app/build.gradle.kts, app/build.gradle.kts",
    "src/timer.rs, src/timer/clock.rs, src/timer",
    "src/timer.rs, src/clock.rs, null"
  })
  void whatTheDeletingCommitAddedUnderTheSameStemIsAGuess(String old, String added, String guess) {
    skill("kiln", "Read `" + old + "`.");
    write(old, "one");
    commit();
    remove(old);
    write(added, "quite another text");
    commit();
    assertThat(rows()).containsExactly("error ref-deleted " + guess);
    assertThat(finding().flag("fixable")).contains(false);
  }

  @Test
  void aGuessNeedsEvidence() {
    skill(
        "kiln",
        "Read references/core/cones.md and [this](references/core/cones.md#shelf-management).");
    write(
        SKILLS + "kiln/references/core/cones.md",
        "# Glaze management\n\nSee `references/gas/cones.md`.");
    assertThat(rows()).containsExactly("warning ref-heading null", "info ref-missing null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .claude/rules/a.md                     | paths:\\n  - "src/heat/**/*.{py,rs}"\\n  - docs/**
          .cursor/rules/a.mdc                    | globs: *.py,src/heat/*.py
          .github/instructions/a.instructions.md | applyTo: '**/heat/**'
          """)
  void aGlobThatHasLostItsFilesIsReported(String page, String header) {
    write(page, "---\n" + header.translateEscapes() + "\n---\nRamp slowly.\n");
    write("src/heat/ramp.py", "pass");
    commit();
    assertThat(findings()).isEmpty();
    move("src/heat/ramp.py", "src/firing/ramp.go");
    commit();
    assertThat(finding().string("message").orElseThrow())
        .contains("heat", "moved to src/firing/ramp.go");
  }

  @ParameterizedTest
  @CsvSource({"$CLAUDE_PROJECT_DIR/, error", "bash , warning"})
  void aHooksScriptIsFollowed(String lead, String severity) {
    String command = lead.replace("bash", "bash ") + ".claude/hooks/cool.sh";
    writeJson(
        ".claude/settings.json",
        "{'hooks':{'Stop':[{'hooks':[{'command':'" + command + " > logs/a.txt'}]}]}}");
    write(".claude/hooks/cool.sh", "sleep 9");
    commit();
    move(".claude/hooks/cool.sh", ".claude/hooks/chill.sh");
    commit();
    assertThat(rows()).containsExactly(severity + " ref-moved .claude/hooks/chill.sh");
    assertThat(findings(".")).hasSize(1);
    mdm("validate --fix --unsafe-fixes --strict").ok();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Do not recreate `src/api.py` here.",
        "Never import from the legacy place `src/api.py`.",
        "In web, run `./scripts/build.sh`.",
        "Move `src/api.py` to\n`./lib/client.py`.",
        "Rename `src/api.py` to `client.py`.",
        "Move `${CLAUDE_PROJECT_DIR}/src/api.py` to `${CLAUDE_PROJECT_DIR}/lib/client.py`.",
        "```sh\ngit checkout v1.0 -- src/api.py\n```",
        "```py\nopen('./src/api.py')\n```"
      })
  void aFixIsNoSurerThanItsFinding(String text) {
    write("CLAUDE.md", text);
    write("src/api.py", "api");
    write("scripts/build.sh", "server");
    write("web/scripts/build.sh", "web");
    commit();
    move("src/api.py", "lib/client.py");
    move("scripts/build.sh", "tools/server.sh");
    commit();
    assertThat(findings()).hasSize(1);
    mdm("validate --fix");
    assertThat(read("CLAUDE.md")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLineThatWasWrittenKnowingOfTheMoveIsNotFixed(boolean inTheSameCommit) {
    write("CLAUDE.md", inTheSameCommit ? "Use `src/api.py`." : "Hello.");
    write("src/api.py", "api");
    commit();
    move("src/api.py", "lib/client.py");
    if (!inTheSameCommit) {
      commit();
    }
    write("CLAUDE.md", "On the first branch, edit `src/api.py`.");
    commit();
    assertThat(findings()).hasSize(1);
    mdm("validate --fix").ok();
    assertThat(read("CLAUDE.md")).contains("src/api.py");
  }

  @Test
  void aMoveIntoAPackageIsStillCertain() {
    write("CLAUDE.md", "Use `src/api.py`.");
    write("src/api.py", "api");
    commit();
    move("src", "core/src");
    commit();
    mdm("validate --fix").ok();
    assertThat(read("CLAUDE.md")).isEqualTo("Use `core/src/api.py`.");
  }

  @Test
  void aScriptThatMovesToTheRootKeepsASlash() {
    write("CLAUDE.md", "```sh\ntools/lint.sh --all\n```\nRun `tools/lint.sh`.");
    writeJson(
        ".claude/settings.json",
        "{'hooks': {'Stop': [{'hooks': [{'command': 'tools/lint.sh --all'}]}]}}");
    write("tools/lint.sh", "lint");
    commit();
    move("tools/lint.sh", "lint.sh");
    commit();
    mdm("validate --fix --unsafe-fixes").ok();
    assertThat(List.of(read("CLAUDE.md"), read(".claude/settings.json")))
        .allMatch(text -> text.contains("./lint.sh --all"));
    assertThat(read("CLAUDE.md")).contains("Run `./lint.sh`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "${CLAUDE_PROJECT_DIR:-.}/h/a.sh",
        "bash \\\"$(git rev-parse --show-toplevel)/h/a.sh\\\"",
        "bash 'h/a.sh'"
      })
  void aHooksScriptIsReadHoweverItFindsTheRoot(String command) {
    write(
        ".claude/settings.json",
        "{\"hooks\": {\"Stop\": [{\"hooks\": [{\"command\": \"" + command + "\"}]}]}}");
    write("h/a.sh", "true");
    commit();
    remove("h");
    commit();
    assertThat(findings()).singleElement().asString().contains("ref-deleted");
  }

  @Test
  void aFolderOfTheSameNameElsewhereDoesNotHideADeadPattern() {
    write(".claude/rules/python.md", text("paths: [\"src/**/*.py\", \"views/*.py\"]", "Type it."));
    write("src/kiln.py", "kiln");
    write("web/src/views/page.py", "page");
    commit();
    move("src", "lib");
    commit();
    assertThat(finding().string("message").orElseThrow())
        .startsWith("'src/**/*.py' matches nothing");
  }

  @Test
  void refsListsEveryFormOfAMentionBeforeAndAfterTheFileGoes() {
    skill("fence", "```sh\npytest src/heat/vent.py\n```");
    skill("bare", "Read `vent.py`.");
    skill("elided", "Read `src/.../vent.py`.");
    skill("drawn", "```\nsrc/\n└── heat/\n    └── vent.py\n```");
    skill("other", "Read `src/cool/vent.py`.");
    write(".claude/rules/heat.md", text("paths: [\"src/heat/*.py\"]", "Type it."));
    writeJson(
        ".claude/settings.json",
        "{'hooks': {'Stop': [{'hooks': [{'command': 'python src/heat/vent.py'}]}]}}");
    write("src/heat/vent.py", "vent");
    commit();
    String[] citing = {"fence", "bare", "elided", "drawn", "heat.md", "settings.json"};
    assertThat(mdm("refs src/heat/vent.py").out()).contains(citing).doesNotContain("other");
    remove("src");
    commit();
    assertThat(mdm("refs src/heat/vent.py").out()).contains(citing).doesNotContain("other");
  }

  @Test
  void onlyTheLinesThatAreOlderThanTheMoveAreFixed() {
    write("CLAUDE.md", "Read `src/a.ts`.\n");
    write("src/a.ts", "a");
    commit();
    move("src/a.ts", "lib/a.ts");
    commit();
    write("CLAUDE.md", "Read `src/a.ts`.\n\nIf a merge brings back `src/a.ts`, beware.\n");
    commit();
    mdm("validate --fix").ok();
    assertThat(read("CLAUDE.md")).contains("Read `lib/a.ts`", "back `src/a.ts`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"web", "./web/", "\\\"web\\\"", "\\\"$CLAUDE_PROJECT_DIR/web\\\""})
  void aHookThatEntersAFolderRunsThatFoldersScript(String folder) {
    String command = "cd " + folder + " && ./scripts/run.sh";
    write(
        ".claude/settings.json",
        "{\"hooks\": {\"Stop\": [{\"hooks\": [{\"command\": \"" + command + "\"}]}]}}");
    write("scripts/run.sh", "echo all");
    write("web/scripts/run.sh", "echo web");
    commit();
    move("scripts/run.sh", "scripts/go.sh");
    commit();
    assertThat(findings()).isEmpty();
  }

  @Test
  void aCommandThatWasPastedWithNoBreakSpacesIsRead() {
    write("CLAUDE.md", "Run `npm\u00a0run\u00a0glaze`.");
    write("package.json", "{\"scripts\": {\"glaze\": \"dip\"}}");
    commit();
    write("package.json", "{\"scripts\": {}}");
    commit();
    assertThat(findings()).containsExactly("warning ref-task 1");
  }

  @Test
  void aPathThatTwoFilesAnsweredToIsOnlyGuessedAt() {
    write("CLAUDE.md", "Run `cd web && node src/app.ts`.");
    write("src/app.ts", "server");
    write("web/src/app.ts", "ui");
    commit();
    move("src/app.ts", "src/server.ts");
    move("web/src/app.ts", "web/src/ui.ts");
    commit();
    mdm("validate --fix").ok();
    assertThat(findings()).containsExactly("warning ref-moved 1");
  }
}
