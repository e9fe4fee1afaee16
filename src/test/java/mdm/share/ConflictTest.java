package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A conflict stays open until someone settles it, and there is always a way back. */
class ConflictTest extends Sharing {
  private final String notes = fileOf("notes");
  private final String script = inNotes("scripts/run.sh");

  @BeforeEach
  void install() {
    publish("i.png", "\0base");
    installNotes();
  }

  private void bothChangeTheScript() {
    replace(script, "touch ran", "mine");
    upstream.replace("skills/notes/scripts/run.sh", "touch ran", "theirs");
    upstream.commit();
  }

  private void bothChangeThePicture() {
    write(inNotes("i.png"), "\0mine");
    publish("i.png", "\0theirs");
    upstream.commit();
  }

  private void assertOpen(String phrase) {
    Map<String, String> before = snapshot(".");
    for (String command :
        List.of("sync", "sync --check", "update", "update --check", "update --markers")) {
      assertThat(mdm(command).exits(1).out())
          .as(command)
          .contains("conflict", phrase, "--ours or --theirs");
    }
    assertThat(snapshot(".")).isEqualTo(before);
    assertThat(findings()).singleElement().asString().startsWith("error file-unmerged");
  }

  private void assertSettled(String state) {
    assertThat(states("sync --check")).containsExactly("notes " + state);
    assertThat(findings()).isEmpty();
    mdm("update").ok();
    assertThat(read(LOCK)).doesNotContain("conflicts");
  }

  @Test
  void markersInAScriptStayAConflictUntilTheyAreDeleted() {
    bothChangeTheScript();
    mdm("update --markers").exits(1);
    assertOpen("run.sh: it still has the markers");
    replace(script, "<<<<<<< yours\n", "");
    assertOpen("run.sh");
    mdm("update --ours").refused("cannot tell the two sides", "by hand");
    write(script, "#!/bin/sh\nboth\n");
    assertSettled("edited");
  }

  @ParameterizedTest
  @CsvSource({"--ours, mine, edited", "--theirs, theirs, clean"})
  void aSideCanStillBeChosenAfterMarkers(String choice, String text, String state) {
    bothChangeTheScript();
    bothChangeThePicture();
    mdm("update --markers").exits(1);
    assertThat(mdm("update --format json " + choice).ok().rows("skills", "changed"))
        .containsExactly("true");
    assertThat(read(script)).isEqualTo("#!/bin/sh\n" + text + "\n");
    assertThat(read(inNotes("i.png"))).isEqualTo("\0" + text);
    assertSettled(state);
  }

  @Test
  void aConflictThatMarkersCannotShowIsOpenInEveryCheckout() {
    bothChangeThePicture();
    assertThat(mdm("update --markers").exits(1).out())
        .contains("not text")
        .doesNotContain("the markers");
    assertOpen("i.png: your version stands");
    commit();
    colleague().mdm("sync --check").exits(1);
    write(inNotes("i.png"), "\0both");
    assertSettled("edited");
  }

  @Test
  void choosingASideSettlesTheOldConflictAndMovesOn() {
    bothChangeTheScript();
    mdm("update --markers").exits(1);
    changeUpstream("five", "newer");
    assertThat(states("update --ours")).containsExactly("notes merged");
    assertThat(read(script)).endsWith("\nmine\n");
    assertThat(read(notes)).endsWith("newer\n");
  }

  @Test
  void markersKeepTheFilesLineEndings() {
    bothChangeTheScript();
    replace(script, "\n", "\r\n");
    mdm("update --markers").exits(1);
    assertThat(read(script))
        .isEqualTo(
            "#!/bin/sh\r\n<<<<<<< yours\r\nmine\r\n=======\r\ntheirs\r\n>>>>>>> upstream\r\n");
    mdm("update --ours").ok();
    assertThat(read(script)).isEqualTo("#!/bin/sh\r\nmine\r\n");
  }

  @Test
  void anUnderlinedHeadingIsNeverTakenForTheMiddleOfAConflict() {
    replace(notes, "one", "Heading\n=======\nmine");
    changeUpstream("one", "theirs");
    mdm("update --markers").exits(1);
    assertThat(findings()).singleElement().asString().startsWith("error body-conflict-marker");
    String marked = read(notes);
    mdm("update --ours").refused("cannot tell the two sides");
    assertThat(read(notes)).isEqualTo(marked);
  }

  @Test
  void markersThatUpstreamItselfShowsAreNoConflict() {
    changeUpstream("five", "```\n<<<<<<< yours\na\n=======\nb\n>>>>>>> upstream\n```");
    mdm("update").ok();
    replace(notes, "one", "mine");
    assertThat(states("sync --check")).containsExactly("notes edited");
    changeUpstream("one", "theirs");
    mdm("update --markers").exits(1);
    mdm("update --ours").refused("cannot tell the two sides");
  }

  @Test
  void markersInAPagesCodeAreFoundToo() {
    changeUpstream("three", "```\nthree\n```");
    mdm("update").ok();
    replace(notes, "three", "mine");
    changeUpstream("three", "theirs");
    mdm("update --markers").exits(1);
    assertThat(findings()).containsExactly("error file-unmerged 8");
  }

  @Test
  void takingUpstreamsSideKeepsTheUsersInTheArchive() {
    bothChangeTheScript();
    chmod(script, "rwx------");
    Map<String, String> mine = snapshot(inNotes(""));
    assertThat(mdm("update --theirs").ok().out())
        .contains("Your version is kept in " + archived("notes"));
    assertThat(snapshot(archived("notes"))).isEqualTo(mine);
  }

  @Test
  void nothingIsArchivedWhereNothingOverlaps() {
    replace(notes, "one", "mine");
    changeUpstream("five", "newer");
    assertThat(states("update --theirs")).containsExactly("notes merged");
    assertThat(mdm("sync --reset notes --dry-run").ok().out()).contains("-mine");
    assertThat(list(".claude")).containsExactly("skills");
  }

  @Test
  void resetPutsTheLockedVersionBackAndKeepsTheEditedOne() {
    Map<String, String> locked = snapshot(inNotes(""));
    replace(notes, "one", "mine");
    write(inNotes("deep/mine.md"), "Mine.");
    remove(inNotes("i.png"));
    Map<String, String> mine = snapshot(inNotes(""));
    changeUpstream("five", "newer");
    assertThat(mdm("sync --reset notes").ok().out()).contains("reset     notes", "is kept in");
    assertThat(snapshot(inNotes(""))).isEqualTo(locked);
    assertThat(snapshot(archived("notes"))).isEqualTo(mine);
    assertThat(mdm("sync --reset notes").ok().lines()).containsExactly("1 skill up to date.");

    String copy = Path.of(archived("notes")).getParent().getFileName().toString();
    mdm("archive notes").ok();
    mdm("restore " + copy).ok();
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(read(notes)).contains("mine", "newer");
  }

  @Test
  void resetEndsAConflict() {
    bothChangeThePicture();
    mdm("update --markers").exits(1);
    mdm("sync --reset notes").ok();
    assertThat(read(LOCK)).doesNotContain("conflicts");
    assertSettled("clean");
  }

  @Test
  void resetNeedsANameAndWrites() {
    mdm("sync --reset").refused("needs the name");
    mdm("sync --reset notes --check").refused("--check");
  }

  @Test
  void anAnswerToOneConflictDoesNotOverrideALaterChange() {
    bothChangeTheScript();
    replace(notes, "five", "mine");
    mdm("update --markers").exits(1);
    changeUpstream("five", "SECURITY");
    assertThat(mdm("update --ours").exits(1).out())
        .contains("SECURITY", "--ours, --theirs or --markers");
    assertThat(read(script)).isEqualTo("#!/bin/sh\nmine\n");
    assertThat(states("update --check")).containsExactly("notes outdated");
    assertThat(mdm("update --ours").ok().out())
        .contains("upstream's change is dropped: SKILL.md\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {">\n  Plans firings.\n  WHEN", "Plans firings. WHEN"})
  void noOtherCommandWorksMarkersIntoTheText(String description) {
    changeUpstream(DESCRIPTION, "description: " + description);
    mdm("update").ok();
    replace(notes, "WHEN", "Use when I say.");
    changeUpstream("WHEN", "Use on staging.");
    mdm("update --markers").exits(1);
    String marked = read(notes);
    mdm("validate --fix --unsafe-fixes").exits(1);
    mdm("shard notes").refused("a merge conflict starts here");
    assertThat(read(notes)).isEqualTo(marked);
    mdm("rename notes memo");
    mdm("update --ours").ok();
    assertThat(mdm("describe").out()).contains("Plans firings. Use when I say.");
  }

  @ParameterizedTest
  @CsvSource({"five, edited", "fixed, conflict"})
  void goingBackToTheOldFileSettlesNothingIfThatDropsMore(String lastStep, String state) {
    replace(notes, "one", "mine");
    String before = read(notes);
    changeUpstream(STEPS, "theirs\ntwo\nthree\nfour\n" + lastStep);
    mdm("update --markers").exits(1);
    write(notes, before);
    assertThat(states("update --check")).containsExactly("notes " + state);
  }

  @Test
  void markersThatAFormatterMangledAreStillFound() {
    replace(notes, "one", "mine");
    changeUpstream("one", "theirs");
    mdm("update --markers").exits(1);
    replace(notes, ">>>>>>> ", "> > > > > > > ");
    assertThat(findings()).containsExactly("error file-unmerged 5");
  }

  @Test
  void anOpenConflictIsNotPacked() {
    bothChangeTheScript();
    mdm("update --markers").exits(1);
    mdm("pack notes").refused("scripts/run.sh", "conflict");
    mdm("update --ours").ok();
    mdm("pack notes").ok();
  }

  @Test
  void takingUpstreamsSideOfOneFileLeavesEditsToTheOthers() {
    bothChangeThePicture();
    replace(notes, "one", "mine");
    write(inNotes("i.png.md"), "Mine.");
    mdm("update --markers").exits(1);
    mdm("update --theirs").ok();
    assertThat(read(notes)).contains("mine");
    assertThat(read(inNotes("i.png.md"))).isEqualTo("Mine.");
  }

  @Test
  void markersInAPageThatNothingCitesAreAConflictToo() {
    write(inNotes("README.md"), "Mine.\n");
    publish("README.md", "Theirs.\n");
    upstream.commit();
    mdm("update --markers").exits(1);
    assertThat(findings()).contains("error file-unmerged 1");
    mdm("pack notes").refused("README.md");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatWasTypedInUpstreamsHalfIsArchivedWhenOursWins(boolean typed) {
    installNotes();
    replace(fileOf("notes"), "two", "mine");
    changeUpstream("two", "theirs");
    mdm("update --markers").exits(1);
    replace(fileOf("notes"), "theirs\n", typed ? "theirs\nMy new sentence.\n" : "theirs\n");
    assertThat(mdm("update --ours").ok().out().contains("Your version is kept")).isEqualTo(typed);
    if (typed) {
      assertThat(read(archived("notes") + "/SKILL.md")).contains("My new sentence.");
    }
  }
}
