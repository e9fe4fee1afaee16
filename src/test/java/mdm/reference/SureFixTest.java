package mdm.reference;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Git may call a change a rename although the page's words must not follow it. */
class SureFixTest extends Scratch {
  private void isOnlyAGuess(String guess) {
    String before = read(fileOf("kiln"));
    mdm("validate --fix");
    assertThat(read(fileOf("kiln"))).isEqualTo(before);
    mdm("validate --fix --unsafe-fixes");
    assertThat(read(fileOf("kiln"))).contains(guess);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFolderWhoseLastFileJoinedAnotherHasNotMoved(boolean committed) {
    write("tasks/todo/login.md", "Build the login.");
    write("tasks/done/setup.md", "Set it all up.");
    skill("kiln", "Take the next one from `tasks/todo/`.");
    commit();
    git("mv tasks/todo/login.md tasks/done/login.md");
    remove("tasks/todo");
    if (committed) {
      commit();
    }
    isOnlyAGuess("`tasks/done/`");
  }

  @ParameterizedTest
  @ValueSource(strings = {".disabled", ".example", ".bak", "~"})
  void aFileThatWasSetAsideHasNoSuccessor(String suffix) {
    write("config/heat.yaml", "cone: 6");
    skill("kiln", "Change `config/heat.yaml`.");
    commit();
    move("config/heat.yaml", "config/heat.yaml" + suffix);
    commit();
    String before = read(fileOf("kiln"));
    mdm("validate --fix");
    assertThat(read(fileOf("kiln"))).isEqualTo(before);
  }

  private void aPackage() {
    write("packages/glaze/package.json", "{\"private\": true}");
    write("packages/glaze/mix.ts", "export const mix = 1;");
    write("packages/glaze/dip.ts", "export function dip() {}");
    skill("kiln", "Change `packages/glaze/package.json`.");
    commit();
  }

  @Test
  void boilerplateInAnotherPackageIsAnotherFile() {
    aPackage();
    remove("packages/glaze");
    write("packages/shop/package.json", "{\"private\": true}");
    write("packages/shop/till.ts", "class Till {}");
    commit();
    isOnlyAGuess("`packages/shop/package.json`");
  }

  @Test
  void boilerplateMovesWithItsPackage() {
    aPackage();
    move("packages/glaze", "packages/slip");
    commit();
    mdm("validate --fix").ok();
    assertThat(read(fileOf("kiln"))).contains("`packages/slip/package.json`");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Now: !`./tools/status.sh`",
        "Run `tools/status.sh`.",
        "Run `bash tools/status.sh --all`.",
        "See [the script](mdc:tools/status.sh).",
        "See [the notes](mdc:tools/notes.md).",
        "Read tools/notes.md first."
      })
  void aSpaceIsNotWrittenWhereItWouldSplitThePath(String line) {
    write("tools/status.sh", "echo the kiln is hot");
    write("tools/notes.md", "Let it cool.");
    skill("kiln", line);
    commit();
    move("tools", "my tools");
    commit();
    String before = read(fileOf("kiln"));
    assertThat(mdm("validate --fix --unsafe-fixes").out()).contains("my tools/");
    assertThat(read(fileOf("kiln"))).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"`docs/guide.md`", "[guide.md](../../../docs/guide.md)"})
  void aHeadingKeepsItsAnchor(String words) {
    write("docs/guide.md", "Sweep up.");
    skill("kiln", "## About " + words + "\n\nRead it.");
    commit();
    move("docs/guide.md", "docs/rules.md");
    commit();
    isOnlyAGuess("docs/rules.md");
  }

  @Test
  void aPlainWordAfterASlashMayBeARoute() {
    skill("metrics", "Count the pots, and weigh the clay, and write it all down.");
    skill("kiln", "The server answers at `/metrics`.");
    commit();
    move(SKILLS + "metrics", SKILLS + "tally");
    commit();
    isOnlyAGuess("`/tally`");
  }

  @Test
  void aSentenceAboutLetterCaseKeepsItsExample() {
    write("docs/guide.md", "Sweep up.");
    skill("kiln", "Linux is case-sensitive, so `docs/Guide.md` fails there.");
    commit();
    isOnlyAGuess("`docs/guide.md`");
  }
}
