package mdm.author;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A path that may mean another folder with the skill's name is not rewritten. */
class NamesakeTest extends Scratch {
  private static final String HEADER = "name: deploy\n" + DESCRIPTION;

  @BeforeEach
  void aSkillWithScripts() {
    skill("deploy", HEADER, "Go.");
    write(SKILLS + "deploy/scripts/check.sh", "");
    write(SKILLS + "deploy/scripts/both.sh", "");
  }

  private void namesakes() {
    write("deploy/scripts/prod.sh", "");
    write("deploy/scripts/both.sh", "");
    for (String library : new String[] {"~/.claude/skills/", ".codex/skills/"}) {
      skillAt(library + "deploy");
      write(library + "deploy/scripts/login.sh", "");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "~/.claude/skills/deploy/SKILL.md",
        "~/.claude/skills/deploy/scripts/check.sh",
        "~/.claude/skills/deploy/scripts/login.sh",
        "$HOME/.claude/skills/deploy/SKILL.md",
        "${HOME}/.claude/skills/deploy/scripts/login.sh",
        ".codex/skills/deploy/scripts/check.sh",
        "deploy/scripts/",
        "deploy/scripts/*.sh",
        "deploy/scripts/$NAME.sh",
        "deploy/scripts/both.sh",
        "deploy/scripts/new.sh",
        "./deploy/scripts/new.sh",
        "$CLAUDE_PROJECT_DIR/deploy",
        "${CLAUDE_PROJECT_DIR}/deploy/scripts/both.sh",
        "$REPO_ROOT/deploy",
        "../deploy"
      })
  void aPathToANamesakeStays(String path) {
    namesakes();
    String line = "Run `bash " + path + "`, and read `" + path + "`.";
    skill("deploy", HEADER, line);
    skill("ops", line);
    write(SKILLS + "ops/go.sh", "bash " + path + "\n");
    write("CLAUDE.md", line);

    mdm("copy deploy twin").ok();
    String said = mdm("rename deploy ship --scope project --yes").ok().out();

    for (String page : new String[] {fileOf("twin"), fileOf("ship"), fileOf("ops"), "CLAUDE.md"}) {
      assertThat(read(page)).as(page).contains(line);
    }
    assertThat(read(SKILLS + "ops/go.sh")).contains(path);
    assertThat(said).doesNotContain("will break");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```sh\ncd web\ncd ../deploy\n```",
        "```sh\ncd web && ../deploy/scripts/prod.sh\n```",
        "Run `cd ../deploy && make`."
      })
  void aCommandThatLeavesAnotherFolderOfTheProjectStays(String text) {
    namesakes();
    skill("ops", text);
    mdm("rename deploy ship --scope project --yes").ok();
    assertThat(read(fileOf("ops"))).contains(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<deploy>\nSteps.\n</deploy>",
        "Put it in <deploy>tags</deploy>, and close with `</deploy>`.",
        "```yaml\npaths:\n  /deploy:\n```",
        "```gitignore\n/deploy\n```"
      })
  void aSlashBeforeTheNameNeedNotCallIt(String text) {
    skill("ops", text + "\n\n```\n/deploy now\n```");
    mdm("rename deploy ship --yes").ok();
    assertThat(read(fileOf("ops"))).contains(text, "/ship now");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cd packages/web &&", "working-directory: ./packages/web\nrun:"})
  void aPathInAPackageWithItsOwnSkillIsListed(String lead) {
    skillAt("packages/web/" + SKILLS + "deploy");
    String text = lead + " sh " + SKILLS + "deploy/scripts/check.sh\n";
    write("go.yml", text);
    assertThat(mdm("rename deploy ship --yes").ok().out()).contains("go.yml:");
    assertThat(read("go.yml")).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cd ../deploy && make",
        "cd \"$REPO_ROOT/deploy\"",
        "ls $CLAUDE_PROJECT_DIR/deploy/a.md"
      })
  void anAliasLeavesTheFoldersOfItsUsersProject(String command) {
    write("../up/deploy/SKILL.md", text(HEADER, "```sh\n" + command + "\n```"));
    write("../up/deploy/go.sh", command + "\n");
    git("-C ../up init -q");
    git("-C ../up add -A");
    git("-C ../up commit -qm First");
    mdm("add ../up deploy --as acme --yes").ok();
    assertThat(read(fileOf("acme"))).contains(command);
    assertThat(read(SKILLS + "acme/go.sh")).contains(command);
  }

  @Test
  void theProjectsOwnPagesKeepTheirPaths() {
    namesakes();
    write("deploy/README.md", "Ours.");
    write(SKILLS + "deploy/README.md", "The skill's.");
    String text = "See `deploy/README.md`, `deploy/scripts/` and deploy/scripts/both.sh.";
    write("docs/guide.md", text);
    mdm("rename deploy ship --scope project --yes").ok();
    assertThat(read("docs/guide.md")).isEqualTo(text);
  }

  @Test
  void aCommandThatIsAlsoARouteOfTheProjectIsOnlyListed() {
    write("server.py", "@app.post('/deploy')\n");
    skill("ops", "The server answers at `/deploy`. See [how](../deploy/SKILL.md).");
    assertThat(mdm("rename deploy ship --yes").ok().out()).contains(fileOf("ops") + ":");
    assertThat(read(fileOf("ops"))).contains("at `/deploy`. See [how](../ship/SKILL.md).");
  }

  @Test
  void aFileThatOnlyTheSkillHasIsFollowed() {
    namesakes();
    skill("ops", "Run `deploy/scripts/check.sh`.");
    write(SKILLS + "ops/go.sh", "bash deploy/scripts/check.sh\n");
    mdm("rename deploy ship --scope project --yes").ok();
    assertThat(read(fileOf("ops"))).contains("`ship/scripts/check.sh`");
    assertThat(read(SKILLS + "ops/go.sh")).isEqualTo("bash ship/scripts/check.sh\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"~/.claude/skills/deploy/SKILL.md", "deploy/scripts/"})
  void aPathThatAColleagueMayReadOtherwiseIsListed(String path) {
    skill("ops", "Read `" + path + "`.");
    assertThat(mdm("rename deploy ship --yes").ok().out()).contains("will break", fileOf("ops"));
    assertThat(read(fileOf("ops"))).contains(path);
  }

  @Test
  void aCopyFollowsWhereItWillBeInstalledAndNamesWhatItLeft() {
    skill("deploy", HEADER, "Run `~/.claude/skills/deploy/scripts/check.sh` in `deploy/scripts/`.");
    assertThat(mdm("copy deploy twin").ok().err()).contains(fileOf("twin") + ":", "may still have");
    assertThat(read(fileOf("twin")))
        .contains("Run `~/.claude/skills/twin/scripts/check.sh` in `deploy/scripts/`.");
  }
}
