package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import mdm.testing.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpdateTest extends Sharing {
  private final String notes = fileOf("notes");

  @BeforeEach
  void install() {
    mdm("add " + url + " notes").ok();
  }

  @Test
  void bothSidesEditsAndAnAddedFileSurvive() {
    replace(notes, "one", "mine");
    write(SKILLS + "notes/mine.md", "Mine.");
    assertThat(mdm("sync --check").ok().out()).contains("edited", "SKILL.md, mine.md");
    changeUpstream("five", "theirs");
    Map<String, String> before = snapshot(".");
    assertThat(mdm("update --check --format json").exits(1).rows("skills", "state"))
        .containsExactly("outdated");
    assertThat(snapshot(".")).isEqualTo(before);
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(read(notes)).endsWith("mine\ntwo\nthree\nfour\ntheirs\n");
    assertThat(path(SKILLS + "notes/mine.md")).exists();
    assertThat(states("update")).containsExactly("notes edited");
  }

  @ParameterizedTest
  @CsvSource({
    "--ours, 0, mine\\ntwo",
    "--theirs, 0, theirs\\ntwo",
    "--markers, 1, <<<<<<< yours\\nmine\\n=======\\ntheirs"
  })
  void anOverlapLosesNothingUntilOneChooses(String choice, int status, String expected) {
    replace(notes, "one", "mine");
    changeUpstream(STEPS, "theirs\ntwo\nthree\nfour\nlast");
    Map<String, String> before = snapshot(".");
    assertThat(mdm("update").exits(1).out())
        .contains("conflict", "mine", "theirs", "--ours, --theirs or --markers");
    assertThat(snapshot(".")).isEqualTo(before);
    mdm("update " + choice).exits(status);
    assertThat(read(notes)).contains(expected.replace("\\n", "\n")).endsWith("last\n");
  }

  @Test
  void aFileThatOneSideChangedAndTheOtherRemovedIsAnOverlap() {
    write(SKILLS + "notes/scripts/run.sh", "mine");
    upstream.remove("skills/notes/scripts");
    upstream.commit();
    assertThat(mdm("update").exits(1).out()).contains("you changed it, and upstream removed it");
    mdm("update --theirs").ok();
    assertThat(list(SKILLS + "notes")).containsExactly("SKILL.md");
  }

  @Test
  void syncInstallsTheLockedCommitOffline() {
    String lock = read(LOCK);
    changeUpstream("five", "newer");
    remove(".claude");
    remove("~/.cache");
    mdm("sync --check").exits(1);
    mdm("sync").ok();
    remove(".claude");
    upstream.move(".git", "gone");
    assertThat(states("sync")).containsExactly("notes clean");
    assertThat(read(notes)).endsWith("five\n");
    assertThat(read(LOCK)).isEqualTo(lock);
    mdm("update").refused("cannot fetch");
  }

  @Test
  void lineEndingsAreNoEdit() {
    String lock = read(LOCK);
    remove(".claude");
    remove(LOCK);
    write("~/.gitconfig", "[core]\nautocrlf = true\n");
    mdm("add " + url + " notes").ok();
    assertThat(read(LOCK)).isEqualTo(lock);
    replace(notes, "\n", "\r\n");
    assertThat(states("sync --check")).containsExactly("notes clean");
    changeUpstream("five", "newer");
    mdm("update").ok();
    assertThat(read(notes)).endsWith("four\r\nnewer\r\n");
  }

  @Test
  void aChangeOfModeIsAnUpdate() {
    assertThat(path(SKILLS + "notes/scripts/run.sh")).isExecutable();
    upstream.chmod("skills/notes/scripts/run.sh", "rw-r--r--");
    upstream.commit();
    mdm("update --check").exits(1);
    mdm("update").ok();
    assertThat(snapshot(SKILLS).get("notes/scripts/run.sh")).startsWith("rw-r");
  }

  @Test
  void onlyNewRisksAreShown() {
    changeUpstream("five", "Now !`date`.");
    assertThat(mdm("update").ok().err())
        .contains("runs when it is loaded: date")
        .doesNotContain("run.sh");
  }

  @Test
  void renameArchiveAndRestoreKeepTheLockTrue() {
    mdm("rename notes memo").ok();
    assertThat(states("sync --check")).containsExactly("memo clean");
    String lock = read(LOCK);
    mdm("archive memo").ok();
    assertThat(states("sync")).isEmpty();
    mdm("restore memo").ok();
    assertThat(read(LOCK)).isEqualTo(lock);
    changeUpstream("five", "newer");
    assertThat(states("update")).containsExactly("memo clean");
    assertThat(read(fileOf("memo"))).contains("name: memo", "newer");
    assertThat(mdm("show memo").out()).contains("from " + url);
    assertThat(mdm("list --format json").rows("skills", "source")).containsExactly(url);
  }

  @Test
  void itsPathsAreNotJudgedByThisHistory() {
    write("src/ramp.py", "rise = 100");
    commit();
    remove("src");
    changeUpstream("five", "Read `src/ramp.py`.");
    mdm("update").ok();
    commit();
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "commit": "            | "commit": "--upload-pack=x  | 40 hex digits
          "url": "file           | "url": "--upload-pack=file  | for an option
          "url": "file           | "url": "ext::touch ran file | will not fetch
          "path": "skills        | "path": "../skills          | leaves the skill
          "scripts/run.sh"       | "../../../run.sh"           | leaves the skill
          "notes": {             | "../../notes": {            | one folder
          "library": "           | "library": "../             | outside the project
          "tree": "              | "conflicts": {"../a": ""}, "tree": " | leaves the skill
          "tree": "              | "tree": "0                  | does not hold the tree
          "skills": {            | <<<<<<< HEAD                | line 3
          """)
  void aLockThatCannotBeTrustedStopsEverything(String old, String now, String phrase) {
    replace(LOCK, old, now);
    remove(".claude");
    Map<String, String> before = snapshot(".");
    mdm("sync").refused(phrase);
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void onlyTheNamedSkillsAreTouched() {
    mdm("add " + url + " glaze").ok();
    changeUpstream("five", "newer");
    assertThat(states("update glaze glaze")).containsExactly("glaze clean");
    assertThat(states("sync glaze")).containsExactly("glaze clean");
    assertThat(read(notes)).endsWith("five\n");
    mdm("update note").refused("is not in " + LOCK, "notes");
  }

  @Test
  void aChangeElsewhereInTheSourceLeavesTheLockAlone() {
    String lock = read(LOCK);
    upstream.write("README.md", "News.");
    upstream.commit();
    assertThat(mdm("update").ok().lines()).containsExactly("1 skill up to date.");
    mdm("update --check").ok();
    assertThat(read(LOCK)).isEqualTo(lock);
  }

  @Test
  void aFormattersLayoutOfTheLockStays() {
    write(LOCK, read(LOCK).replace("  ", "\t").replace("\n", "\r\n"));
    String lock = read(LOCK);
    mdm("sync").ok();
    mdm("update").ok();
    assertThat(read(LOCK)).isEqualTo(lock);
    changeUpstream("five", "newer");
    mdm("update").ok();
    String id = "[0-9a-f]{40}";
    assertThat(read(LOCK)).isNotEqualTo(lock);
    assertThat(read(LOCK).replaceAll(id, "")).isEqualTo(lock.replaceAll(id, ""));
  }

  @Test
  void aDryRunShowsTheChangeAndTheConflictsAndWritesNothing() {
    changeUpstream("five", "newer");
    Map<String, String> before = snapshot(".");
    assertThat(mdm("update --dry-run").ok().out())
        .contains("+newer")
        .doesNotContain(".mdm-installed");
    assertThat(snapshot(".")).isEqualTo(before);
    replace(notes, "five", "mine");
    assertThat(mdm("update --dry-run").exits(1).out()).contains("changed the same lines");
  }

  @ParameterizedTest
  @ValueSource(strings = {"skills/notes", ".claude/skills/notes"})
  void renameAndArchiveNeverAskForTheLockToBeMended(String folder) {
    remove(LOCK);
    remove(".claude");
    upstream.move("skills/notes", "moving");
    upstream.move("moving", folder);
    installNotes();
    Run archive = mdm("archive notes").ok();
    assertThat(archive.out() + archive.err()).doesNotContain(LOCK);
    assertThat(list(SKILLS)).isEmpty();
    mdm("restore notes").ok();
    Run rename = mdm("rename notes memo").ok();
    assertThat(rename.out() + rename.err()).doesNotContain(LOCK);
    assertThat(read(LOCK)).contains("\"path\": \"" + folder + "\"");
  }

  @Test
  void aNewNameIsSaidToEscapeTheSwitches() {
    changeUpstream("five", "newer");
    assertThat(mdm("update").ok().out()).doesNotContain("Its name");
    changeUpstream("name: notes", "name: memos");
    assertThat(mdm("update").ok().out())
        .contains("Its name is now 'memos', so a switch for 'notes'", "mdm hosts notes");
  }
}
