package mdm.share.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mdm.testing.Run;
import mdm.testing.Saved;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackTest extends Packing {
  private List<String> leftOut() {
    return mdm("pack kiln --format json").ok().rows("left_out", "reason", "name");
  }

  private String mode(String file) {
    return io(() -> PosixFilePermissions.toString(Files.getPosixFilePermissions(path(file))));
  }

  @Test
  void aZipIsTheSameEveryTimeAndPassesTheUploadProfile() {
    skill(
        "kiln",
        DESCRIPTION + "\nargument-hint: \"[cone]\"\nlicense: MIT",
        "Run `scripts/fire.sh`.");
    script(SKILLS + "kiln/scripts/fire.sh", "true");
    List.of(".env", ".DS_Store", "run.log", "evals/triggers.json")
        .forEach(name -> write(SKILLS + "kiln/" + name, "x"));
    write(".gitignore", "*.log\n");
    commit();
    Map<String, String> before = snapshot(SKILLS);
    assertThat(mdm("pack kiln").ok().err()).contains("argument-hint");
    exec("touch", fileOf("kiln")).ok();
    mdm("pack kiln -o again.zip").ok();
    assertThat(bytes("again.zip")).isEqualTo(bytes("kiln.zip"));
    assertThat(snapshot(SKILLS)).isEqualTo(before);
    assertThat(
            exec(
                    "python3",
                    "-c",
                    "import zipfile as z; f = z.ZipFile('kiln.zip'); f.extractall('out');"
                        + " print([(i.filename, oct(i.external_attr >> 16)) for i in"
                        + " f.infolist()])")
                .out())
        .isEqualTo("[('kiln/SKILL.md', '0o100644'), ('kiln/scripts/fire.sh', '0o100755')]\n");
    mdm("validate --dir out --profile upload --strict").ok();
  }

  @Test
  void whatAnUploadWouldRefuseIsNotPacked() {
    skill("Big.Kiln", "Fire.");
    mdm("pack Big.Kiln").refused("would be refused");
    assertThat(list(".")).containsExactly(".claude");
  }

  @Test
  void everySkillGetsItsZip() {
    skill("kiln", "Fire.");
    skill("glaze", "Dip.");
    assertThat(mdm("pack kiln glaze --dry-run").ok().err()).contains("kiln.zip", "glaze.zip");
    assertThat(list(".")).containsExactly(".claude");
    assertThat(mdm("pack kiln glaze --format json").ok().json().strings("files"))
        .containsExactly("kiln.zip", "glaze.zip");
    assertThat(unzip("kiln.zip")).containsOnlyKeys("kiln/SKILL.md");
    assertThat(unzip("glaze.zip")).containsOnlyKeys("glaze/SKILL.md");
    assertThat(mdm("pack kiln glaze -o both.zip").ok().err()).contains("one skill in a zip");
    assertThat(unzip("both.zip")).containsOnlyKeys("kiln/SKILL.md", "glaze/SKILL.md");
  }

  @Test
  void twoSkillsOfOneNameDoNotReplaceEachOther() {
    for (String plugin : List.of("pots", "tiles")) {
      writeJson(plugin + "/.claude-plugin/plugin.json", "{'name': '" + plugin + "'}");
      skillAt(plugin + "/skills/kiln");
    }
    mdm("pack pots:kiln tiles:kiln").refused("same name");
  }

  @Test
  void aZipGoesOnlyWhereItWasSent() {
    skill("kiln", "Fire.");
    mdm("pack kiln -o -").refused("standard output");
    write("README.md", "Mine.");
    link("kiln.zip", "README.md");
    mdm("pack kiln").refused("kiln.zip exists");
    assertThat(read("README.md")).isEqualTo("Mine.");
    remove("kiln.zip");
    mdm("pack kiln -o dist/kiln.zip").ok();
    link("kiln.zip", "dist/kiln.zip");
    mdm("pack kiln").ok();
  }

  @Test
  void allThatIsLeftOutIsNamed() {
    skill("kiln", DESCRIPTION + "\nmodel: haiku", "Fire.");
    List.of(
            ".env",
            "a/.env.local",
            "a/evals/kept.md",
            "a/._kept.md",
            ".mdm-shard.json",
            "node_modules/a/b.js",
            "evals/triggers.json",
            "run.log",
            "tmp/a",
            "tmp/b")
        .forEach(name -> write(KILN + name, "x"));
    write(".gitignore", "*.log\ntmp/\n");
    commit();
    write(KILN + "clone/.git/HEAD", "x");
    exec("mkdir", KILN + "empty").ok();
    exec("mkfifo", KILN + "pipe").ok();
    assertThat(leftOut())
        .containsExactlyInAnyOrder(
            "key model",
            "secret .env",
            "secret a/.env.local",
            "generated a/._kept.md",
            "generated .mdm-shard.json",
            "generated node_modules/",
            "git clone/.git/",
            "evals evals/",
            "ignored run.log",
            "ignored tmp/",
            "not-a-file empty/",
            "not-a-file pipe");
    assertThat(unzip("kiln.zip")).containsOnlyKeys("kiln/SKILL.md", "kiln/a/evals/kept.md");
    assertThat(mdm("pack kiln").ok().err())
        .contains("the zip leaves out of 'kiln' what git ignores: run.log, tmp/\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--no-split-index", "--split-index"})
  void aSampleOfSettingsAndATrackedFileArePacked(String index) {
    skill("kiln", "Copy [the sample](assets/.env.example), and run `dist/tool.js`.");
    List.of("assets/.env.example", "dist/tool.js", "dist/tool.map", "evals")
        .forEach(name -> write(KILN + name, name));
    write(".gitignore", "dist/\n");
    commit();
    git("add -f " + KILN + "dist/tool.js");
    git("update-index " + index);
    assertThat(leftOut()).containsExactly("ignored dist/tool.map");
    assertThat(unzip("kiln.zip"))
        .containsEntry("kiln/assets/.env.example", "assets/.env.example")
        .containsEntry("kiln/dist/tool.js", "dist/tool.js")
        .hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[include]", "[includeIf \"gitdir:/\"]"})
  void anIgnoreFileThatIncludedSettingsNameCounts(String section) {
    skill("kiln", "Fire.");
    commit();
    write("~/.gitconfig", section + "\npath = ~/work.gitconfig\n");
    write("~/work.gitconfig", "[core]\nexcludesFile = ~/ignored\n");
    write("~/ignored", "creds.json\n");
    write(KILN + "creds.json", "{}");
    assertThat(leftOut()).containsExactly("ignored creds.json");
  }

  @ParameterizedTest
  @CsvSource({
    ".git/info/exclude, *.key, ignored a.key|ignored own.txt",
    ".gitignore, .claude/, ignored own.txt",
    ".gitignore, **/kiln/*, ignored own.txt",
    ".git/info/exclude, .claude/, ignored b.log|ignored own.txt"
  })
  void aSkillThatIsIgnoredAsAWholeKeepsItsFiles(String file, String pattern, String omitted) {
    commit();
    skill("kiln", "Fire.");
    List.of("a.key", "b.log", "own.txt").forEach(name -> write(KILN + name, "x"));
    write(KILN + ".gitignore", "own.txt\n");
    write(".gitignore", pattern.equals(".claude/") ? "*.log\n" : "");
    write(file, pattern + "\n");
    assertThat(leftOut()).containsExactly(omitted.split("\\|"));
  }

  @ParameterizedTest
  @CsvSource({".env, secret", ".git/config, git", "private/token.txt, ignored"})
  void aLinkIsJudgedByWhereItLeads(String target, String reason) {
    skill("kiln", "Fire.");
    List.of(".env", "private/token.txt", "LICENSE").forEach(name -> write(name, name));
    write(".gitignore", "private/\n");
    link(KILN + "notes.txt", "../../../" + target);
    link(KILN + "LICENSE", "../../../LICENSE");
    commit();
    assertThat(leftOut()).containsExactly(reason + " notes.txt");
    assertThat(unzip("kiln.zip")).containsEntry("kiln/LICENSE", "LICENSE").hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../../../outside.txt", "../../../docs", "nothing"})
  void aLinkThatCannotBePackedIsRefused(String target) {
    skill("kiln", "Fire.");
    write("../outside.txt", "x");
    write("docs/a.md", "x");
    link(KILN + "more", target);
    mdm("pack kiln").refused(KILN + "more is a link");
  }

  @Test
  void aSkillThatWasAddedByForceIsPackedAsGitHasIt() {
    skill("kiln", "Fire.");
    write(KILN + "token.txt", "x");
    write(".gitignore", ".claude/\n");
    commit();
    git("add -f " + fileOf("kiln"));
    assertThat(leftOut()).containsExactly("ignored token.txt");
  }

  @Test
  void theMainFileIsPackedWhereverItComesFrom() {
    skillAt("build");
    link(fileOf("kiln"), "../../../build/SKILL.md");
    write(".gitignore", "build/\n");
    commit();
    assertThat(leftOut()).isEmpty();
    assertThat(unzip("kiln.zip").get("kiln/SKILL.md")).contains("Lives in build");
  }

  @Test
  void aLinkedSkillIsPackedFromWhereItLies() {
    skillAt("../store/kiln");
    write("../store/kiln/a.txt", "A.");
    link("../store/kiln/b.txt", "a.txt");
    link(SKILLS + "kiln", "../../../store/kiln");
    mdm("pack kiln").ok();
    assertThat(unzip("kiln.zip")).containsEntry("kiln/b.txt", "A.").hasSize(3);
  }

  @Test
  void aFolderThatCannotBeReadIsNotTakenForEmpty() {
    skill("kiln", "Fire.");
    write(KILN + "assets/a.txt", "A.");
    chmod(KILN + "assets", "-wx------");
    assumeFalse(Files.isReadable(path(KILN + "assets")), "root reads everything");
    mdm("pack kiln").refused("assets: permission denied");
  }

  @Test
  void aZipNeverHoldsItsForerunner() {
    skill("kiln", "Fire.");
    skill("glaze", "Dip.");
    mdm("pack glaze -o " + KILN + "sample.zip").ok();
    mdm("-C " + KILN + " pack kiln").ok();
    byte[] first = bytes(KILN + "kiln.zip");
    assertThat(mdm("-C " + KILN + " pack kiln").ok().err()).contains("earlier zip of it: kiln.zip");
    mdm("pack glaze kiln -o " + KILN + "both.zip").ok();
    mdm("pack kiln -o " + KILN + "kiln.zip").ok();
    assertThat(bytes(KILN + "kiln.zip")).isEqualTo(first);
    assertThat(unzip(KILN + "kiln.zip")).containsOnlyKeys("kiln/SKILL.md", "kiln/sample.zip");
  }

  @Test
  void aSkillAtTheTopOfItsRepositoryIsPackedTheSameTwice() {
    skillAt(".");
    commit();
    mdm("pack project").ok();
    mdm("pack project").ok();
    assertThat(unzip("project.zip")).containsOnlyKeys("project/SKILL.md");
  }

  @Test
  void aZipThatSomebodyElseMadeIsAFileLikeAnyOther() {
    skill("kiln", "Fire.");
    exec("python3", "-m", "zipfile", "-c", "mine.zip", KILN).ok();
    move("mine.zip", KILN + "kiln.zip");
    write(KILN + "cut.zip", Arrays.copyOf(bytes(KILN + "kiln.zip"), 32));
    mdm("-C " + KILN + " pack kiln").refused("is not an earlier zip");
    assertThat(leftOut()).isEmpty();
  }

  @Test
  void aLinkThatWorksOnlyInTheProjectIsRefused() {
    write("docs/rules.md", "Rules.");
    write(KILN + "evals/a.md", "A.");
    skill("kiln", "See [the rules](../../../docs/rules.md).\n\nAnd [this](evals/a.md#top).");
    mdm("pack kiln")
        .refused(
            "SKILL.md:4: '../../../docs/rules.md' is not in the zip; copy rules.md into the skill",
            "SKILL.md:6: 'evals/a.md#top' is not in the zip; cite a file that is packed");
    skill("kiln", "See [it](gone.md).");
    mdm("pack kiln").refused("'gone.md' does not exist");
  }

  @Test
  void aLinkToASiblingWorksOnlyInOneZipWithIt() {
    skill("glaze", "Dip.");
    skill("kiln", "See [glaze](../glaze/SKILL.md).");
    mdm("pack kiln glaze").refused("'../glaze/SKILL.md' is not in the zip; name that skill");
    mdm("pack kiln glaze -o both.zip").ok();
    write(".mdm.yaml", "rules: {ref-broken-link: warning}\n");
    assertThat(mdm("pack kiln").ok().err()).containsOnlyOnce("is not in the zip");
  }

  @Test
  void aPathOfTheProjectIsAWarning() {
    List.of("tools/weigh.py", "README.md", ".github/ci.yml", KILN + "references/a.md")
        .forEach(name -> write(name, "x"));
    write(KILN + "assets/template.md", "See `tools/weigh.py`.");
    write(KILN + "evals/notes.md", "See `tools/weigh.py`.");
    skill(
        "kiln",
        "Read `README.md`, `.github/ci.yml`, `tools/` and `references/a.md`. Run"
            + " `tools/weigh.py`.");
    commit();
    Run run = mdm("pack kiln").ok();
    assertThat(run.err().lines().filter(line -> line.contains("not in the zip")))
        .singleElement()
        .asString()
        .contains("SKILL.md:4: 'tools/weigh.py'");
  }

  @Test
  void theOtherFilesOfTheZipAreCheckedToo() {
    skill("kiln", "Read [a](references/a.md).");
    write(KILN + "references/a.md", Saved.UTF_16_LITTLE.bytes("Hot.\n"));
    assertThat(mdm("pack kiln").ok().err()).contains("references/a.md: saved as UTF-16");
    write(KILN + "references/a.md", "x".repeat(5 << 20));
    assertThat(mdm("pack kiln").err()).contains("over the limit");
  }

  @Test
  void anUploadHasOneSkillAndAtMostTwoHundredFiles() {
    skill("kiln", "Fire.");
    skillAt(KILN + "evals/fixture");
    IntStream.range(1, 200).forEach(i -> write(KILN + "data/" + i, "x"));
    mdm("pack kiln").ok();
    write(KILN + "data/200", "x");
    mdm("pack kiln").refused("201 files");
    remove(KILN + "data");
    skillAt(KILN + "examples/oven");
    mdm("pack kiln").refused("examples/oven/SKILL.md");
  }

  @ParameterizedTest
  @CsvSource({
    "SKILL.md, rw-------, rw-------",
    "assets/a.txt, rw-r-----, rw-r-----",
    "assets, rwx------, rw-------",
    "., rwx------, rw-------"
  })
  void privateTextStaysPrivateInItsZip(String file, String mode, String ofZip) {
    skill("kiln", "Fire.");
    write(KILN + "assets/a.txt", "A.");
    exec("chmod", "-R", "a+rX", KILN).ok();
    mdm("pack kiln").ok();
    chmod("kiln.zip", "rw-r--r--");
    mdm("pack kiln").ok();
    assertThat(mode("kiln.zip")).isEqualTo("rw-r--r--");
    chmod(KILN + file, mode);
    mdm("pack kiln").ok();
    mdm("pack kiln -o new.zip").ok();
    assertThat(List.of(mode("kiln.zip"), mode("new.zip"))).containsOnly(ofZip);
    assertThat(bytes("kiln.zip")).isEqualTo(bytes("new.zip"));
  }

  @Test
  void aSecretStaysOutOfTheZipOfASkillThatIsIgnoredAsAWhole() {
    write(".gitignore", ".claude/skills/\n*.pem\n");
    skill("kiln", "Fire.");
    write(KILN + "key.pem", "secret");
    write(KILN + "notes.txt", "Notes.");
    commit();
    assertThat(mdm("pack kiln --format json").ok().rows("left_out", "reason", "name"))
        .containsExactly("ignored key.pem");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".claude/"})
  void aSkillsOwnListOfAllowedFilesHolds(String ofTheProject) {
    write(".gitignore", ofTheProject + "\n");
    commit();
    skill("kiln", "Fire.");
    write(KILN + ".gitignore", "*\n!*.md\n!.gitignore\n");
    write(KILN + "token.json", "secret");
    assertThat(leftOut()).containsExactly("ignored token.json");
  }

  @Test
  void aProjectsListOfAllowedFilesHolds() {
    commit();
    write(".gitignore", "*\n!*/\n!*.md\n");
    skill("kiln", "Fire.");
    write(KILN + "token.json", "secret");
    assertThat(leftOut()).containsExactly("ignored token.json");
  }

  @Test
  void aZipThatMdmDidNotMakeIsNotReplacedUnasked() {
    skill("glaze", "Dip.");
    write("glaze.zip", "precious");
    mdm("pack glaze").refused("glaze.zip exists", "-o");
    assertThat(read("glaze.zip")).isEqualTo("precious");

    mdm("pack glaze -o glaze.zip").ok();
    exec(
            "python3",
            "-c",
            "import zipfile; zipfile.ZipFile('glaze.zip', 'a').writestr('glaze/mine.md', 'Mine.')")
        .ok();
    mdm("pack glaze").refused("glaze.zip exists");

    mdm("pack glaze -o glaze.zip").ok();
    exec(
            "python3",
            "-c",
            "import zipfile\nwith zipfile.ZipFile('glaze.zip', 'a') as z: z.comment = b'Mine.'")
        .ok();
    mdm("pack glaze").refused("glaze.zip exists");
  }
}
