package mdm.reference;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.git.Histories;
import mdm.host.claude.ClaudeCode;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.Limits;
import mdm.io.Words;
import mdm.library.Workspace;
import mdm.reference.cite.Citation;
import mdm.reference.judge.Auditor;
import mdm.reference.judge.Decision;
import mdm.reference.judge.Reason;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the example of each row of the table, and shows that the table would differ without it. */
class ReasonTest extends Scratch {
  private static final String KILN = SKILLS + "kiln/";

  /** The page whose last mention is the example. */
  private String page = fileOf("kiln");

  private void kiln(String body) {
    skill("kiln", body);
  }

  private void bundled(String path, String text) {
    kiln("Read " + path + ".");
    page = KILN + path;
    write(page, text);
  }

  /** Commits the file with what is there, and then its removal. */
  private void lose(String path, String text) {
    write(path, text);
    commit();
    remove(path);
  }

  private void kilnLoses(String body, String path) {
    kiln(body);
    lose(path, "def ramp_to_cone(): pass\n");
  }

  private void inPlugin(String body) {
    writeJson("plugins/pots/.claude-plugin/plugin.json", "{'name':'pots'}");
    page = "plugins/pots/skills/kiln/SKILL.md";
    write(page, text(DESCRIPTION, body));
  }

  private Runnable exampleOf(Reason row) {
    return switch (row) {
      case IGNORED_OWN_FILE ->
          () -> {
            kiln("Read `references/cones.md`.");
            write(KILN + "references/cones.md", "Cones.");
            write(".gitignore", "cones.md\n");
          };
      case UNCLICKABLE -> () -> bundled("references/a.md", "Back to [the start](SKILL.md).");
      case EXISTS -> () -> kiln("Start [again](SKILL.md).");
      case ALREADY_JUDGED ->
          () -> {
            kilnLoses("```\nsrc/old/\n└── vent.py\n```", "src/old/vent.py");
            remove("src");
          };
      case NO_PAST -> () -> kiln("```json\n{\"page\": \"references/cones.md\"}\n```");
      case NOT_CHECKED_OUT ->
          () -> {
            kiln("Read [the vent](../../../src/vent.py).");
            write("src/vent.py", "pass");
            commit();
            git("sparse-checkout set --cone .claude");
          };
      case ANY_PROJECTS -> () -> kilnLoses("Look at `pyproject.toml`.", "pyproject.toml");
      case GENERATED ->
          () -> {
            kilnLoses("Read `dist/kiln.js`.", "dist/kiln.js");
            write(".gitignore", "dist/\n");
          };
      case KNOWN_GONE -> () -> kilnLoses("`src/heat.py` was removed.", "src/heat.py");
      case CASE_OF_LINK ->
          () -> {
            kiln("Read [cones](Cones.md), if it exists.");
            write(KILN + "cones.md", "Cones.");
          };
      case CASE_OF_PATH ->
          () -> {
            kiln(
                "Keep SKILL.md short, test SKILL.md, trim SKILL.md, ship SKILL.md. Read"
                    + " `src/HEAT.py`.");
            write("src/heat.py", "pass");
          };
      case OWN_CONTENTS -> () -> kiln("- [Cooling](#cooling)\n\n## Firing");
      case LOST_LINK -> () -> kilnLoses("Save it to [the log](../../../log/a.py).", "log/a.py");
      case INSTALLED_SKILL ->
          () -> {
            writeJson("skills-lock.json", "{'skills':{'kiln':{'source':'acme/skills'}}}");
            kilnLoses("Edit `ui/components.json`.", "ui/components.json");
          };
      case USERS_PROJECT ->
          () -> {
            inPlugin("Guides belong in `docs/guide.md`.");
            lose("docs/guide.md", "Ours.");
          };
      case OLD_STORY ->
          () -> {
            bundled("references/upgrading.md", "Find each call of `ramp_to_cone`.");
            lose("src/heat.py", "def ramp_to_cone(): pass\n");
          };
      case DEPENDENCYS_NAME ->
          () -> {
            writeJson("package.json", "{'dependencies':{'clay-lib': '^2.0.0'}}");
            kiln("```js\nimport { useClayEvent } from 'clay-lib'\n```\nCall `useClayEvent`.");
            lose("src/clay.js", "export function useClayEvent() {}\n");
          };
      case SAMPLE_IN_TEMPLATE ->
          () -> {
            bundled("templates/plan.md", "Start from `seed.spec.ts`.");
            lose("tests/seed.spec.ts", "seed");
          };
      case OUTPUT -> () -> kilnLoses("Write the result to `out/log.csv`.", "out/log.csv");
      case COMES_AND_GOES ->
          () -> {
            for (int release = 0; release < 3; release++) {
              kilnLoses("A release needs `ci/release.json`.", "ci/release.json");
              commit();
            }
          };
      case IN_A_NAMED_FOLDER ->
          () -> {
            kiln("Inside `apps/web/`, read `src/ramp.py`.");
            write("src/ramp.py", "rise = 100");
            commit();
            move("src", "apps/web/src");
          };
      case KEPT_ON_PURPOSE ->
          () -> {
            kilnLoses("Read `src/heat.py`.", "src/heat.py");
            kiln("A file at `src/heat.py` would break the build.");
          };
      case STORY_OF_CHANGE ->
          () ->
              kilnLoses(
                  "Two helpers, `ramp_to_cone` and its twin, count as legacy.", "src/heat.py");
      case GONE -> () -> kilnLoses("Read `src/heat.py`.", "src/heat.py");
      case LOST_TASK ->
          () -> {
            kiln("Run, for example, `make fire`.");
            lose("Makefile", "fire:\n\t./kiln\n");
          };
      case LOST_NAME -> () -> kilnLoses("Use a helper such as `ramp_to_cone()`.", "src/heat.py");
      case DATED_EXAMPLE -> () -> kilnLoses("Name it well, like `heat.py`.", "src/heat.py");
      case WORD_IN_SAMPLE_CODE ->
          () -> kilnLoses("```json\n{\"main\": \"./base.js\"}\n```", "config/base.js");
      case DATED_SAMPLE ->
          () -> {
            kiln(
                "Test SKILL.md, trim SKILL.md, ship SKILL.md, as SKILL.md:\n```\nglaze-mix/SKILL.md\n```");
            lose(fileOf("glaze-mix"), text(DESCRIPTION, "Mix."));
          };
      case PROBABLY_GONE -> () -> kilnLoses("The plan is in `ShelfPlan.kt`.", "app/ShelfPlan.kt");
      case NEVER_RIGHT ->
          () -> {
            lose("src/heat.py", "pass");
            commit();
            kiln("Read `src/heat.py`.");
          };
      case STAND_IN -> () -> kiln("Read [the page](references/my-topic.md).");
      case TEMPLATES_LINK ->
          () -> {
            bundled("templates/card.md", "Back to [the style](../style.md).");
            write(KILN + "references/style.md", "Be brief.");
          };
      case IN_TEMPLATE -> () -> bundled("templates/card.md", "See [the plan](../docs/shelves.md).");
      case HEDGED_EXAMPLE -> () -> kiln("Link it, e.g. [cones](./cones.md).");
      case HEDGED_OUTPUT -> () -> kiln("Read [the team's page](./team.md) if it exists.");
      case WEB_LINK -> () -> kiln("Buy at [the shop](www.example.com).");
      case FOREIGN_LINK -> () -> kiln("See [the model](app/models/pot.rb).");
      case DEAD_LINK -> () -> kiln("Read [cones](references/cones.md).");
      case TO_BE_MADE ->
          () -> kiln("Write `references/log.md` first. Then read `references/log.md`.");
      case MISSPELLED_ANCHOR ->
          () -> {
            kiln("See [cone 6](cones.md#cone6).");
            write(KILN + "cones.md", "# Cone 6\n");
          };
      case NO_SUCH_HEADING ->
          () -> {
            kiln("See [raku](cones.md#raku).");
            write(KILN + "cones.md", "# Cone 6\n");
          };
      case OTHER_SKILLS ->
          () ->
              kiln(
                  "A SKILL.md is short. Test SKILL.md, trim SKILL.md, ship SKILL.md. Guides go in"
                      + " `references/guide.md`.");
      case NEARLY_RIGHT ->
          () -> {
            kiln("Read `references/cone.md`.");
            write(KILN + "references/cones.md", "Cones.");
          };
      case NO_SUCH_SKILL -> () -> inPlugin("Run `/pots:raku-run`.");
      case MISSING_SCRIPT -> () -> kiln("```sh\npython3 ${CLAUDE_SKILL_DIR}/scripts/fire.py\n```");
      case MISSING_OWN_FILE -> () -> kiln("원본 저장소의 `scripts/quiz.md` 를 읽는다.");
      case NO_EVIDENCE -> () -> kiln("Read `engine/ramp.c`.");
    };
  }

  private Decision lastDecision(Histories histories, Workspace workspace) {
    Resolver resolver = Resolver.among(workspace, List.of());
    Site site = resolver.siteOf(Document.read(workspace.tree(), path(page), Limits.SKILL_BYTES));
    return new Auditor(workspace, resolver, histories, () -> Stream.of(site))
        .judge(site).stream()
            .filter(decision -> decision.facts().mention().kind() != Citation.Kind.MENTION)
            .reduce(
                (one, next) ->
                    next.facts().mention().span().start() >= one.facts().mention().span().start()
                        ? next
                        : one)
            .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void aRowDecidesItsExampleAndTheTableNeedsIt(Reason row) {
    exampleOf(row).run();
    commit();
    Workspace workspace =
        Workspace.open(
            new ClaudeCode(), new Environment(project, variables), new Disk(), null, message -> {});
    try (Histories histories =
        new Histories(workspace.tree(), workspace.environment(), workspace.notices(), true)) {
      Decision decision = lastDecision(histories, workspace);
      assertThat(decision.reason()).isEqualTo(row);
      List<Reason> others = Stream.of(Reason.values()).filter(other -> other != row).toList();
      assertThat(Reason.first(others, decision.facts()).map(Reason::verdict))
          .isNotEqualTo(Optional.of(row.verdict()));
    }
  }

  @Test
  void theManualListsEveryRowInOrder() throws IOException {
    String table =
        Stream.of(Reason.values())
            .map(
                row ->
                    "| `%s` | %s | %s |\n"
                        .formatted(Words.id(row), row.sentence(), Words.id(row.verdict())))
            .collect(joining());
    assertThat(Files.readString(Path.of("docs/references.md"))).contains(table);
  }
}
