package mdm.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A certain fix is right, and anything less waits for --unsafe-fixes. */
class FixTest extends Scratch {
  private static String code(String name) {
    return IntStream.range(0, 12).mapToObj(n -> name + " line " + n + "\n").collect(joining());
  }

  private List<String> fixes() {
    return mdm("validate --format json").rows("findings", "rule", "suggestion", "fixable");
  }

  private void citeAFile() {
    write("src/a.py", code("billing"));
    skill("kiln", "Read `src/a.py`.");
    commit();
  }

  private void commitMove(String from, String to) {
    move(from, to);
    commit();
  }

  @Test
  void aPathThatWasReusedOnTheWayLeadsToTheSameFile() {
    citeAFile();
    commitMove("src/a.py", "src/b.py");
    commitMove("src/b.py", "src/billing.py");
    write("src/b.py", code("mail"));
    commit();
    assertThat(fixes()).containsExactly("ref-moved src/billing.py true");
    commitMove("src/b.py", "src/mailer.py");
    assertThat(fixes()).containsExactly("ref-moved src/billing.py true");
  }

  @Test
  void aCitedPathThatServedTwoFilesIsAGuessUnlessTheSkillKnewOnlyOne() {
    citeAFile();
    commitMove("src/a.py", "src/billing.py");
    write("src/a.py", code("mail"));
    skill("oven", "Send with `src/a.py`, when the load is cool.");
    commit();
    commitMove("src/a.py", "src/mailer.py");
    assertThat(fixes())
        .containsExactly("ref-moved src/billing.py false", "ref-moved src/mailer.py true");
  }

  @Test
  void aRenameConflictFollowsTheSideThatWon() {
    citeAFile();
    git("checkout -q -b side");
    move("src/a.py", "src/side.py");
    commit("2026-03-01");
    git("checkout -q main");
    move("src/a.py", "src/main.py");
    commit("2026-02-01");
    git("merge -q -s ours --no-edit side");
    assertThat(fixes()).containsExactly("ref-moved src/main.py true");
  }

  @ParameterizedTest
  @ValueSource(strings = {".git/info/exclude", "~/.config/git/ignore", "~/mine"})
  void anIgnoredCopyIsNoSuccessor(String ignores) {
    citeAFile();
    if (ignores.equals("~/mine")) {
      write("~/.gitconfig", "[core]\n\texcludesFile = ~/mine\n");
    }
    write(ignores, "*.orig\n");
    move("src/a.py", "src/a.py.orig");
    assertThat(fixes()).containsExactly("ref-deleted null false");
  }

  @Test
  void aMoveIsCertainOnceGitKnowsOfIt() {
    citeAFile();
    move("src/a.py", "src/b.py");
    assertThat(fixes()).containsExactly("ref-moved src/b.py false");
    git("add -A");
    assertThat(fixes()).containsExactly("ref-moved src/b.py true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s", "/*\n%s*/\n"})
  void aLicenceHeaderMakesNoTwoFilesOne(String frame) {
    String header = frame.formatted(code(frame.length() == 2 ? "# licence" : "licence"));
    write("src/a.py", header + "charge()\n");
    skill("kiln", "Read `src/a.py`.");
    commit();
    remove("src/a.py");
    write("src/mailer.py", header + "send()\n");
    commit();
    assertThat(fixes()).containsExactly("ref-deleted null false");
  }

  @ParameterizedTest
  @CsvSource({
    ".agents/skills, ../../../, ../../",
    "a/.agents/skills, ../../../../, ../../",
    "a/b/skills, ../../../../, ../../"
  })
  void aMovedLibraryNeverCitesTheCheckoutsName(String library, String before, String after) {
    write("GLAZES.md", "Ash glaze.\n");
    write(
        library + "/kiln/SKILL.md",
        text(DESCRIPTION, "Read [the glazes](" + before + "GLAZES.md)."));
    commit();
    commitMove(library, "skills");
    mdm("validate --dir . --fix").ok();
    assertThat(read("skills/kiln/SKILL.md")).contains("(" + after + "GLAZES.md)");
  }

  @Test
  void aFixThatWouldLeadToANearerNamesakeIsAGuess() {
    citeAFile();
    write(SKILLS + "kiln/tools/run.py", "another file\n");
    commit();
    commitMove("src/a.py", "tools/run.py");
    assertThat(fixes()).containsExactly("ref-moved tools/run.py false");
  }

  @Test
  void aRenamedHeadingKeepsItsLineBreakAndGetsGitHubsAnchor() {
    write("docs/a.md", "# A\n\n## Old long name\n\nSame text.\n\n## Other\n\nMore text.\n");
    skill("kiln", "- See `docs/a.md` `## Old\n  long name` and [it](../../../docs/a.md#other).");
    commit();
    replace("docs/a.md", "Old long name", "Fresh title");
    replace("docs/a.md", "Other", "`obj.__init__()` &mdash; call");
    commit();
    assertThat(findings("--fix")).isEmpty();
    assertThat(read(fileOf("kiln"))).contains("`## Fresh\n  title`", "#obj__init__--call)");
  }

  @Test
  void aFullWidthColonIsNamedAndReplaced() {
    skill("kiln", DESCRIPTION + "\ndisable-model-invocation：true", "Go.");
    skill("oven", "name: oven\ndescription：窯を焚く", "Go.");
    assertThat(mdm("validate --format json").rows("findings", "message"))
        .hasSize(2)
        .allMatch(message -> message.contains("full-width"));
    assertThat(findings("--fix")).isEmpty();
    assertThat(read(fileOf("kiln"))).contains("\ndisable-model-invocation: true\n");
    assertThat(read(fileOf("oven"))).contains("name: oven\ndescription: 窯を焚く\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DESCRIPTION + "\ndisable-model-invocation true",
        DESCRIPTION + "\nmodel haiku",
        "name: kiln\nPlans firings\n" + DESCRIPTION
      })
  void aLineThatMayBeAKeyIsNotBuriedInAValue(String header) {
    skill("kiln", header, "Go.");
    mdm("validate --fix").exits(1);
    assertThat(read(fileOf("kiln"))).isEqualTo(text(header, "Go."));
  }

  @Test
  void aFixThatWouldChangeAnotherValueIsLeftUndone() {
    String header = "name: &n oven\n" + DESCRIPTION + "\nlicense: *n";
    skill("kiln", header, "Go.");
    assertThat(mdm("validate --fix --unsafe-fixes").err()).contains("not fixing", "stop parsing");
    assertThat(read(fileOf("kiln"))).isEqualTo(text(header, "Go."));
  }

  @Test
  void aFixThatLeadsToAFileThatOthersLackIsAGuess() {
    write(SKILLS + "kiln/notes.md", "Notes.\n");
    skill("kiln", "Read [the notes](notes.md).");
    git("init -q");
    write(".git/info/exclude", "notes.md\n");
    commit();
    commitMove(fileOf("kiln"), fileOf("oven"));
    assertThat(fixes()).containsExactly("ref-moved ../kiln/notes.md false");
    git("add -f " + SKILLS + "kiln/notes.md");
    assertThat(fixes()).containsExactly("ref-moved ../kiln/notes.md true");
  }

  @Test
  void aLinkThatTwoMovesExplainDifferentlyIsAGuess() {
    write(SKILLS + "kiln/notes.md", code("kiln"));
    write(SKILLS + "oven/notes.md", code("oven"));
    skill("kiln", "Read [the notes](notes.md).");
    commit();
    commitMove(SKILLS + "oven/notes.md", "docs/oven.md");
    commitMove(fileOf("kiln"), fileOf("oven"));
    assertThat(fixes()).containsExactly("ref-moved ../kiln/notes.md false");
  }

  @ParameterizedTest
  @CsvSource({"2025-06-01, true", "2024-06-01, false"})
  void aFileThatMovedOverAYearBeforeTheSkillBeganIsOnlyANamesake(String day, boolean followed) {
    write("src/a.py", code("billing"));
    commit("2024-01-01");
    move("src/a.py", "lib/billing.py");
    commit(day);
    skill("kiln", "Read `src/a.py`.");
    commit("2026-01-01");
    mdm("validate --fix --unsafe-fixes");
    assertThat(read(fileOf("kiln"))).contains(followed ? "`lib/billing.py`" : "`src/a.py`");
  }
}
