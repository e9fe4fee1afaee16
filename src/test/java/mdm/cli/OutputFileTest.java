package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdm.io.Disk;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the result of a command may not land. */
class OutputFileTest extends Scratch {
  private static final String SCRIPT = SKILLS + "kiln/scripts/fire.py";
  private static final List<String> COMMANDS =
      List.of("list", "report", "report --dry-run", "pack kiln", "pack kiln --dry-run");

  @BeforeEach
  void fillAProject() {
    skill("kiln", "Run `scripts/fire.py`.");
    write(SCRIPT, "print('hot')\n");
    write("CLAUDE.md", "Be brief.\n");
    commit();
  }

  private void refusesEverywhere(String output, String gitFolder) {
    Map<String, String> before = snapshot(gitFolder);
    COMMANDS.forEach(command -> mdm(command, "-o", output).refused("git's own folder"));
    assertThat(snapshot(gitFolder)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".git/config",
        ".git/hooks/pre-commit",
        ".GIT/config",
        ".git./config",
        ".g\u200Cit/config",
        "docs/../.git/config",
        "docs/.git",
        "to-config",
        "to-link",
        "to-hooks/pre-push"
      })
  void nothingLandsInGitsFolderByAnySpellingOrLink(String output) {
    link("to-config", ".git/config");
    link("to-link", "to-config");
    link("to-hooks", ".git/hooks");
    refusesEverywhere(output, ".git");
  }

  @Test
  void theDefaultNameOfAZipIsGuardedToo() {
    String config = read(".git/config");
    link("kiln.zip", ".git/config");
    mdm("pack kiln").refused("kiln.zip", "git's own folder");
    assertThat(read(".git/config")).isEqualTo(config);
  }

  @ParameterizedTest
  @ValueSource(strings = {"store", "../store"})
  void gitsFolderMayHaveAnyName(String store) {
    git("init -q --separate-git-dir " + store);
    refusesEverywhere(store + "/config", store);
    refusesEverywhere(".git", store);
    assertThat(git("rev-parse --is-inside-work-tree")).isEqualTo("true");
  }

  @Test
  void aRecordCannotLeadIntoAGitFolderOfAnotherName() {
    git("init -q --separate-git-dir store");
    write("docs/prd.md", "# Plan\n\n## One\n\nA.\n\n## Two\n\nB.\n");
    mdm("shard docs/prd.md --replace").ok();
    replace("docs/prd/.mdm-shard.json", "../prd.md", "../../store/hooks/pre-push");
    mdm("assemble docs/prd").refused("git's own folder");
  }

  @Test
  void theFoldersOfSubmodulesWorkTreesAndBareClonesAreGitsToo() {
    git("clone -q --bare . ../bare");
    git("submodule -q add " + path("../bare") + " part");
    git("worktree add -q ../second");
    refusesEverywhere("../bare/config", "../bare");
    refusesEverywhere(".git/modules/part/config", ".git");
    refusesEverywhere("part/.git", ".git");
    refusesEverywhere("../second/.git", ".git");
    mdm("-C ../second list -o ../project/.git/worktrees/second/HEAD").refused("git's own folder");
  }

  @Test
  void aWorkTreeInsideGitsFolderIsAnOrdinaryPlace() {
    git("worktree add -q .git/trees/second");
    mdm("-C .git/trees/second list -o names.txt").ok();
    assertThat(read(".git/trees/second/names.txt")).isEqualTo("kiln\n");
    mdm("list -o .github/.gitkeep").ok();
  }

  @Test
  void aHardLinkNeverCarriesTheResultToItsOtherName() {
    String config = read(".git/config");
    exec("ln", ".git/config", "names.txt").ok();
    mdm("list -o names.txt").ok();
    assertThat(read(".git/config")).isEqualTo(config);
    exec("ln", "CLAUDE.md", "advice.txt").ok();
    mdm("review CLAUDE.md -o advice.txt").refused("reads");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "validate",
        "review kiln",
        "report",
        "report --dry-run",
        "pack kiln",
        "pack kiln --dry-run",
        "copy kiln oven"
      })
  void aSkillsOwnFilesAreInputs(String command) {
    link("result", SCRIPT);
    Map<String, String> before = snapshot(".");
    mdm(command, "-o", SCRIPT).refused("would overwrite");
    mdm(command, "-o", "result").refused("would overwrite");
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pack kiln", "copy kiln oven"})
  void whatIsPackedOrCopiedIsAnInputFromInsideTheSkillToo(String command) {
    mdm("-C " + SKILLS + "kiln " + command + " -o scripts/fire.py").refused("would overwrite");
    assertThat(read(SCRIPT)).isEqualTo("print('hot')\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-C .claude/skills/kiln validate -o result.txt",
        "validate -o .claude/skills/kiln/evals/result.txt"
      })
  void aResultInASkillCanBeMadeAgain(String command) {
    mdm(command).ok();
    mdm(command).ok();
  }

  @Test
  void aPageThatIsOpenedIsWrittenOnce() {
    variables.put("BROWSER", "true");
    write("page.html", "Old.");
    mdm("report --open -o page.html").ok();
    assertThat(read("page.html")).contains("kiln");
  }

  @Test
  void aDescriptorThatIsOpenForReadingIsNotWrittenTo() throws IOException {
    Path descriptors = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(descriptors) && System.getProperty("launcher") == null);
    try (InputStream unused = Files.newInputStream(path("CLAUDE.md"));
        Stream<Path> open = Files.list(descriptors)) {
      Path descriptor =
          open.filter(fd -> Disk.isSameFile(fd, path("CLAUDE.md"))).findFirst().orElseThrow();
      mdm("list -o " + descriptor).refused("only for reading");
    }
    assertThat(read("CLAUDE.md")).isEqualTo("Be brief.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {".env", "scripts/fire.py", "evals/evals.json"})
  void aFileOfTheSkillIsKeptEvenFromInsideIt(String file) {
    write(SKILLS + "kiln/" + file, "Mine.\n");
    for (String command : List.of("pack kiln", "report", "validate")) {
      mdm("-C " + SKILLS + "kiln " + command, "-o", file).refused("would overwrite");
    }
    assertThat(read(SKILLS + "kiln/" + file)).isEqualTo("Mine.\n");
  }

  @Test
  void aResultInASkillIsKeptFromOtherCommandsAndOnceItIsEdited() {
    String result = SKILLS + "kiln/result.txt";
    mdm("validate -o " + result).ok();
    mdm("list -o " + result).refused("would overwrite");
    write(result, read(result) + "My notes.\n");
    mdm("validate -o " + result).refused("would overwrite");
  }
}
