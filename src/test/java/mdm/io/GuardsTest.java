package mdm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What no write may do, whichever command asks for it. */
class GuardsTest extends Scratch {
  @BeforeEach
  void fillAProject() {
    skill("kiln", "Go.");
    write("docs/prd.md", "# Plan\n\n## One\n\nA.\n\n## Two\n\nB.\n");
    write("CLAUDE.md", "Be brief.\n");
    write("out/keep", "");
    write("../elsewhere.html", "Mine.");
    link("skill.txt", fileOf("kiln"));
    link("page.html", "../elsewhere.html");
    commit();
  }

  @ParameterizedTest
  @CsvSource({
    "shard docs/prd.md --dry-run -o docs/prd.md, reads",
    "review CLAUDE.md -o CLAUDE.md, reads",
    "shard docs/prd.md --replace -o docs/prd/one.md, writes or moves",
    "rename kiln oven -o .claude/skills/oven/log, writes or moves",
    "list -o skill.txt, would overwrite the skill",
    "report -o page.html, out of the project",
    "rename kiln oven -o out, is a folder",
    "shard docs/prd.md -o out, is a folder",
    "rename kiln oven -o CLAUDE.md/log, in the way"
  })
  void aRefusedOutputFileChangesNothing(String command, String why) {
    Map<String, String> before = snapshot(".");
    assertThat(mdm(command).refused(why).out()).isEmpty();
    assertThat(snapshot(".")).isEqualTo(before);
    assertThat(read("../elsewhere.html")).isEqualTo("Mine.");
  }

  @Test
  void anEarlierResultIsReplacedEvenWhereASearchPassesOverIt() {
    skill("oven", "description: Bakes.", "Go.");
    mdm("rename kiln hearth -o log.txt").ok();
    mdm("rename oven forge -o log.txt").ok();
    assertThat(read("log.txt")).contains("forge");
  }

  @Test
  void privateTextStaysPrivate() {
    chmod("docs/prd.md", "rw-------");
    mdm("shard docs/prd.md --replace").ok();
    assertThat(snapshot("docs/prd").values()).allMatch(state -> state.matches("rw.------.*"));
    mdm("assemble docs/prd").ok();
    assertThat(snapshot("docs").get("prd.md")).startsWith("rw-------");
    skill("long", "## Part\n" + "line\n".repeat(30));
    chmod(fileOf("long"), "rw-------");
    mdm("shard long --max-lines 20").ok();
    assertThat(snapshot(SKILLS + "long").get("references/part.md")).startsWith("rw-------");
  }

  @Test
  void anEditKeepsExtendedAttributes() throws IOException {
    skill("kiln", "description: Plans: firings", "Go.");
    assumeTrue(Files.getFileStore(project).supportsFileAttributeView("user"));
    Files.setAttribute(path(fileOf("kiln")), "user:x", new byte[] {7});
    assertThat(mdm("validate --fix").err()).contains("Fixed 1");
    assertThat((byte[]) Files.getAttribute(path(fileOf("kiln")), "user:x")).containsExactly(7);
  }

  @ParameterizedTest
  @CsvSource({
    "../../.git/info/x, git's own folder",
    "../../.GIT/hooks/x, git's own folder",
    "~/.claude/skills/x/SKILL.md, outside"
  })
  void aManifestCannotChooseWhereToWrite(String source, String why) {
    remove(".claude");
    mdm("shard docs/prd.md --replace").ok();
    replace("docs/prd/.mdm-shard.json", "../prd.md", source);
    mdm("assemble docs/prd").refused(why);
  }

  @ParameterizedTest
  @CsvSource({"../.git/info/kiln, git's own folder", "~/.claude/skills/kiln, outside"})
  void aProjectsArchiveRestoresOnlyIntoTheProject(String from, String why) {
    mdm("archive kiln").ok();
    remove(SKILLS);
    replace(
        ".claude/skills-archive/" + list(".claude/skills-archive").get(0) + "/archived.json",
        "skills/kiln",
        from);
    mdm("restore kiln --scope project").refused(why);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "validate",
        "validate --fix",
        "validate --write-baseline",
        "validate --since HEAD",
        "review",
        "prune --apply --yes",
        "status"
      })
  void aRepositoryWithoutSkillsNeverChecksThePersonalOnes(String command) {
    remove(".claude");
    write(
        "~/.claude/skills/mine/SKILL.md",
        text("description: Plans: firings", "See [it](gone.md)."));
    Map<String, String> personal = snapshot("~/.claude");
    assertThat(mdm(command).ok().out()).doesNotContain("mine");
    assertThat(snapshot("~/.claude")).isEqualTo(personal);
    assertThat(exec("grep", "-rq", "mine", ".", "--exclude-dir=.git").status()).isOne();
    assertThat(mdm("list").lines()).containsExactly("mine");
  }

  @Test
  void anEditorThatFailsLeavesNoNewSkill() {
    Map<String, String> before = snapshot(".");
    variables.put("EDITOR", "false");
    mdm("edit oven").refused("removed again");
    assertThat(snapshot(".")).isEqualTo(before);
    script("../editor", "echo More. >> \"$1\"; exit 1");
    variables.put("EDITOR", path("../editor").toString());
    assertThat(mdm("edit kiln").ok().err()).contains("after it had saved");
  }

  @Test
  void aFailureAfterAChangeIsNotStatusTwo() {
    assertThat(mdm("rename kiln oven -o /dev/full").exits(1).err())
        .contains("the changes before that were made");
  }

  @Test
  void aSkillMovesBetweenFileSystems() throws IOException {
    Path memory = Path.of("/dev/shm");
    assumeTrue(
        Files.isWritable(memory)
            && !Files.getFileStore(memory).equals(Files.getFileStore(project)));
    Scratch mount = Scratch.in(Files.createTempDirectory(memory, "mdm"));
    try {
      remove(SKILLS);
      link(".claude/skills", mount.project.toString());
      skill("kiln", "Go.");
      script(SKILLS + "kiln/scripts/fire.sh", "true");
      link(SKILLS + "kiln/latest", "scripts/fire.sh");
      Map<String, String> before = mount.snapshot(".");
      mdm("archive kiln").ok();
      assertThat(mount.list(".")).isEmpty();
      mdm("restore kiln").ok();
      assertThat(mount.snapshot(".")).isEqualTo(before);
      assertThat(path(".claude/skills-archive")).doesNotExist();
    } finally {
      mount.erase();
    }
  }
}
