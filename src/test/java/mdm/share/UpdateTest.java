package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void syncFollowsALockThatAColleagueMovedOn() {
    String old = read(notes);
    changeUpstream("five", "newer");
    mdm("update").ok();
    write(notes, old);
    assertThat(states("sync --check")).containsExactly("notes outdated");
    mdm("sync").ok();
    assertThat(read(notes)).endsWith("newer\n");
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
  void aMovedSkillIsFollowedAndADeletedOneKept() {
    upstream.move("skills/notes", "plugins/a/skills/notes");
    upstream.commit();
    mdm("update").ok();
    assertThat(read(LOCK)).contains("plugins/a/skills/notes");
    upstream.remove("plugins");
    upstream.commit();
    assertThat(mdm("update").ok().err()).contains("upstream no longer has 'notes'");
    assertThat(path(notes)).exists();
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
          "skills": {            | <<<<<<< HEAD                | line 3
          """)
  void aLockThatCannotBeTrustedStopsEverything(String old, String now, String phrase) {
    replace(LOCK, old, now);
    remove(".claude");
    Map<String, String> before = snapshot(".");
    mdm("sync").refused(phrase);
    assertThat(snapshot(".")).isEqualTo(before);
  }
}
