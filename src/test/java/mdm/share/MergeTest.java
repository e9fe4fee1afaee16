package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of each kind of file in an update. */
class MergeTest extends Sharing {
  private static final String GUIDE = "alpha\nbeta\ngamma\ndelta\nepsilon\nzeta\neta\ntheta\n";

  private static String unescaped(String text) {
    return text.replace("\\r", "\r").replace("\\n", "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a\\r\\nb\\r\\nc\\r\\n     | a\\r\\nb\\r\\nc\\r\\n     | a\\nb\\nc\\n           | a\\nb\\nc\\n
          a\\r\\nb\\r\\nc\\r\\n     | a\\r\\nb\\r\\nc\\r\\n     | a\\nb\\nC\\n           | a\\nb\\nC\\n
          a\\nb\\nc\\n           | a\\nb\\nc\\n           | a\\r\\nb\\r\\nc\\r\\n     | a\\r\\nb\\r\\nc\\r\\n
          a,b\\r\\n2,"x\\ny"\\r\\n | a,b\\r\\n2,"x\\ny"\\r\\n | a,c\\r\\n2,"x\\ny"\\r\\n | a,c\\r\\n2,"x\\ny"\\r\\n
          a\\r\\nb\\nc\\nd\\r\\n    | A\\r\\nb\\nc\\nd\\r\\n    | a\\r\\nb\\nc\\nD\\r\\n    | A\\r\\nb\\nc\\nD\\r\\n
          a\\nb\\nc\\n           | A\\r\\nb\\nc\\n         | a\\nb\\nC\\n           | A\\r\\nb\\nC\\n
          a\\nb\\nc\\n           | A\\nb\\nc\\n           | a\\nb\\nC\\r\\n         | A\\nb\\nC\\r\\n
          a\\r\\nb\\r\\nc\\r\\n     | A\\r\\nb\\r\\nc\\r\\n     | a\\nb\\nC\\n           | A\\nb\\nC\\n
          a\\r\\nb\\r\\nc\\r\\n     | A\\r\\nb\\r\\nc\\r\\n     | a\\r\\nb\\r\\nC\\r\\n     | A\\r\\nb\\r\\nC\\r\\n
          a\\nb\\nc\\n           | A\\r\\nb\\r\\nc\\r\\n     | a\\nb\\nC\\n           | A\\r\\nb\\r\\nC\\r\\n
          a\\r\\nb\\r\\nc\\r\\n     | a\\nb\\nc\\n           | a\\r\\nb\\r\\nC\\r\\n     | a\\nb\\nC\\n
          a                  | a                  | a\\r\\nb\\r\\n          | a\\r\\nb\\r\\n
          """)
  void lineEndingsAreUpstreamsUnlessTheUserConvertedThem(
      String base, String ours, String theirs, String expected) {
    publish("data", unescaped(base));
    installNotes();
    write(inNotes("data"), unescaped(ours));
    publish("data", unescaped(theirs));
    upstream.commit();
    mdm("update --check").exits(1);
    mdm("update").ok();
    assertThat(read(inNotes("data"))).isEqualTo(unescaped(expected));
  }

  @Test
  void binaryFilesAreNeverMergedAsText() {
    publish("i.png", "\0\n" + GUIDE);
    installNotes();
    replace(inNotes("i.png"), "alpha", "mine");
    publish("i.png", "\0\n" + GUIDE.replace("theta", "theirs"));
    upstream.commit();
    assertThat(mdm("update").exits(1).out())
        .contains("i.png: you and upstream both changed it, and it is not text");
    mdm("update --markers").exits(1);
    assertThat(read(inNotes("i.png"))).isEqualTo("\0\n" + GUIDE.replace("alpha", "mine"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void oneSidesModeAndTheOthersBinaryContentBothStay(boolean userSetsMode) {
    publish("tool", "\0old");
    installNotes();
    if (userSetsMode) {
      chmod(inNotes("tool"), "rwxr-xr-x");
      publish("tool", "\0new");
    } else {
      write(inNotes("tool"), "\0new");
      upstream.chmod("skills/notes/tool", "rwxr-xr-x");
    }
    upstream.commit();
    mdm("update").ok();
    assertThat(path(inNotes("tool"))).hasContent("\0new").isExecutable();
  }

  @Test
  void aFileThatTheUserRemovedDoesNotComeBackWhenUpstreamChangesIt() {
    installNotes();
    remove(inNotes("scripts"));
    changeUpstream("five", "newer");
    assertThat(states("update")).containsExactly("notes merged");
    publish("scripts/run.sh", "changed");
    upstream.commit();
    assertThat(mdm("update").exits(1).out()).contains("you removed it, and upstream changed it");
    mdm("update --markers").exits(1);
    mdm("update --ours").ok();
    assertThat(list(inNotes(""))).containsExactly("SKILL.md");
    assertThat(states("update")).containsExactly("notes edited");
  }

  @Test
  void theirsBringsBackAFileThatTheUserRemoved() {
    installNotes();
    remove(inNotes("scripts"));
    publish("scripts/run.sh", "changed");
    upstream.commit();
    assertThat(states("update --theirs")).containsExactly("notes clean");
    assertThat(read(inNotes("scripts/run.sh"))).isEqualTo("changed");
  }

  @Test
  void otherLineEndingsAreNoEditOfAFileThatIsRenamedAndBecomesBinary() {
    publish("guide.md", GUIDE);
    installNotes();
    replace(inNotes("guide.md"), "\n", "\r\n");
    upstream.remove("skills/notes/guide.md");
    publish("handbook.md", GUIDE + "\0");
    upstream.commit();
    assertThat(states("update")).containsExactly("notes clean");
    assertThat(read(inNotes("handbook.md"))).isEqualTo(GUIDE + "\0");
  }

  @Test
  void markersKeepAFileThatTheUserChangedAndUpstreamRemoved() {
    installNotes();
    write(inNotes("scripts/run.sh"), "mine");
    upstream.remove("skills/notes/scripts");
    upstream.commit();
    mdm("update --markers").exits(1);
    assertThat(read(inNotes("scripts/run.sh"))).isEqualTo("mine");
  }

  @Test
  void filesThatBothSidesAddedConflictOnlyIfTheyDiffer() {
    installNotes();
    write(inNotes("same.md"), "Same.\n");
    write(inNotes("other.md"), "Mine.\n");
    publish("same.md", "Same.\n");
    publish("other.md", "Theirs.\n");
    upstream.commit();
    assertThat(mdm("update").exits(1).out())
        .contains("other.md: you and upstream changed", "Mine.", "Theirs.")
        .doesNotContain("same.md:");
  }

  @Test
  void anEditFollowsAFileThatUpstreamRenamed() {
    publish("guide.md", GUIDE);
    installNotes();
    replace(inNotes("guide.md"), "alpha", "mine");
    chmod(inNotes("guide.md"), "rw-------");
    upstream.remove("skills/notes/guide.md");
    publish("a-copy.md", GUIDE.replace("theta", "one").replace("gamma", "two"));
    publish("docs/handbook.md", GUIDE.replace("theta", "theirs"));
    upstream.commit();
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(list(inNotes(""))).containsExactly("SKILL.md", "a-copy.md", "docs", "scripts");
    assertThat(read(inNotes("docs/handbook.md")))
        .isEqualTo(GUIDE.replace("alpha", "mine").replace("theta", "theirs"));
    assertThat(mode(inNotes("docs/handbook.md"))).isEqualTo("rw-------");
  }

  @Test
  void upstreamsChangeFollowsAFileThatTheUserRenamed() {
    publish("guide.md", GUIDE);
    installNotes();
    move(inNotes("guide.md"), inNotes("mine.md"));
    for (String line : List.of("theta", "alpha")) {
      upstream.replace("skills/notes/guide.md", line, line + "!");
      upstream.commit();
      assertThat(states("update")).containsExactly("notes merged");
      assertThat(read(inNotes("mine.md"))).isEqualTo(upstream.read("skills/notes/guide.md"));
    }
    upstream.remove("skills/notes/guide.md");
    upstream.commit();
    mdm("update").ok();
    assertThat(list(inNotes(""))).containsExactly("SKILL.md", "mine.md", "scripts");
  }

  @Test
  void theSameRenameOnBothSidesMergesBothEdits() {
    publish("guide.md", GUIDE);
    installNotes();
    remove(inNotes("guide.md"));
    write(inNotes("new.md"), GUIDE.replace("alpha", "mine"));
    upstream.remove("skills/notes/guide.md");
    publish("new.md", GUIDE.replace("theta", "theirs"));
    upstream.commit();
    mdm("update").ok();
    assertThat(read(inNotes("new.md"))).contains("mine", "theirs");
  }

  @Test
  void twoRenamesOfOneFileAreAConflictThatLosesNeither() {
    publish("guide.md", GUIDE);
    installNotes();
    move(inNotes("guide.md"), inNotes("mine.md"));
    upstream.move("skills/notes/guide.md", "skills/notes/theirs.md");
    upstream.commit();
    assertThat(mdm("update").exits(1).out()).contains("theirs.md: upstream gave this name");
    mdm("update --theirs").ok();
    assertThat(list(inNotes(""))).contains("mine.md", "theirs.md");
  }

  @ParameterizedTest
  @ValueSource(strings = {"taken.md", "taken.md/inner.md"})
  void aRenameOntoAFileOfTheUsersOverwritesNeither(String target) {
    publish("guide.md", GUIDE);
    installNotes();
    replace(inNotes("guide.md"), "alpha", "mine");
    write(inNotes("taken.md"), "My own.\n");
    upstream.move("skills/notes/guide.md", "skills/notes/" + target);
    upstream.commit();
    mdm("update --ours").ok();
    assertThat(read(inNotes("guide.md"))).startsWith("mine");
    assertThat(read(inNotes("taken.md"))).isEqualTo("My own.\n");
  }

  @Test
  void aFileBecomesAFolderAndBackWithTheUsersEdit() {
    publish("guide", GUIDE);
    installNotes();
    replace(inNotes("guide"), "alpha", "mine");
    upstream.remove("skills/notes/guide");
    publish("guide/part/index.md", GUIDE);
    upstream.commit();
    mdm("update").ok();
    assertThat(read(inNotes("guide/part/index.md"))).startsWith("mine");
    upstream.remove("skills/notes/guide");
    publish("guide", GUIDE);
    upstream.commit();
    mdm("update").ok();
    assertThat(read(inNotes("guide"))).startsWith("mine");
  }

  @ParameterizedTest
  @CsvSource({"extra, extra/a.md", "extra/a.md, extra"})
  void aFileInTheWayOfAFolderIsAConflict(String mine, String theirs) {
    installNotes();
    write(inNotes(mine), "Mine.");
    publish(theirs, "Theirs.");
    upstream.commit();
    assertThat(mdm("update").exits(1).out()).contains("extra: one of you has a file there");
    mdm("update --markers").exits(1);
    assertThat(read(inNotes(mine))).isEqualTo("Mine.");
    assertThat(states("sync")).containsExactly("notes conflict");
    mdm("update --theirs").ok();
    assertThat(read(inNotes(theirs))).isEqualTo("Theirs.");
    assertThat(read(archived("notes") + "/" + mine)).isEqualTo("Mine.");
    assertThat(states("sync")).containsExactly("notes clean");
  }

  @Test
  void anEmptyFolderGivesWayToAFile() {
    installNotes();
    exec("mkdir", inNotes("extra")).ok();
    publish("extra", "Theirs.");
    upstream.commit();
    mdm("update").ok();
    assertThat(read(inNotes("extra"))).isEqualTo("Theirs.");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void nothingIsWrittenThroughAFileThatTheUserMadeALink(boolean upstreamRemovesIt) {
    publish("guide.md", GUIDE);
    installNotes();
    move(inNotes("guide.md"), "docs/guide.md");
    link(inNotes("guide.md"), "../../../docs/guide.md");
    changeUpstream("five", "newer");
    assertThat(states("update")).containsExactly("notes merged");
    publish("guide.md", "Theirs.");
    if (upstreamRemovesIt) {
      upstream.remove("skills/notes/guide.md");
    }
    upstream.commit();
    assertThat(mdm("update").exits(1).out())
        .contains(upstreamRemovesIt ? "upstream removed it" : "you made it a link");
    mdm("update --markers").exits(1);
    mdm("update --theirs").ok();
    assertThat(read("docs/guide.md")).isEqualTo(GUIDE);
    assertThat(path(archived("notes") + "/guide.md")).isSymbolicLink();
    assertThat(states("sync")).containsExactly("notes clean");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib/site-packages/a.py", ".venv/a.py", "cache/CACHEDIR.TAG"})
  void aFolderThatLooksMachineMadeIsStillUpstreams(String file) {
    publish(file, "old");
    installNotes();
    assertThat(states("sync --check")).containsExactly("notes clean");
    publish(file, "new");
    upstream.commit();
    assertThat(states("update")).containsExactly("notes clean");
    assertThat(read(inNotes(file))).isEqualTo("new");
  }

  @Test
  void whatToolsLeaveInTheFolderIsNoEditAndSurvives() {
    publish("scripts/__pycache__/old.pyc", "x");
    publish(".DS_Store", "x");
    installNotes();
    assertThat(snapshot(inNotes("")).keySet())
        .containsExactly("", "SKILL.md", "scripts", "scripts/run.sh");
    List<String> left =
        List.of("node_modules/a/index.js", "scripts/__pycache__/run.pyc", ".DS_Store", ".git");
    left.forEach(file -> write(inNotes(file), "x"));
    assertThat(states("sync --reset notes")).containsExactly("notes clean");
    assertThat(left).allSatisfy(file -> assertThat(path(inNotes(file))).exists());
  }

  @Test
  void noModeGetsWider() {
    publish("tool", "text");
    installNotes();
    List.of("SKILL.md", "tool").forEach(file -> chmod(inNotes(file), "rw-------"));
    chmod(inNotes("scripts/run.sh"), "rwxr-x---");
    upstream.chmod("skills/notes/tool", "rwxr-xr-x");
    upstream.chmod("skills/notes/scripts/run.sh", "rw-r--r--");
    publish("new.md", "New.");
    upstream.commit();
    mdm("update").ok();
    assertThat(Stream.of("tool", "scripts/run.sh", "new.md").map(file -> mode(inNotes(file))))
        .containsExactly("rwx------", "rw-r-----", "rw-------");
  }

  @Test
  void aScriptInAPrivateLibraryIsPrivate() {
    skill("mine", "Mine.");
    chmod(SKILLS, "rwx------");
    installNotes();
    assertThat(mode(inNotes("scripts/run.sh"))).isEqualTo("rwx------");
  }

  @ParameterizedTest
  @CsvSource({"--ours, mine, theirs", "--theirs, theirs, mine"})
  void changesThatTogetherSpoilTheHeaderAreAConflict(String choice, String kept, String dropped) {
    installNotes();
    replace(fileOf("notes"), "name: notes", "license: mine\nname: notes");
    replace(fileOf("notes"), "two", "second");
    changeUpstream(DESCRIPTION, DESCRIPTION + "\nlicense: theirs");
    changeUpstream("five", "last");
    mdm("update").exits(1);
    mdm("update " + choice).ok();
    assertThat(read(fileOf("notes")))
        .contains("license: " + kept, "second", "last")
        .doesNotContain(dropped);
    assertThat(findings()).isEmpty();
  }

  @Test
  void aKeyIsNotLostBecauseEachSideRemovedAnotherCopyOfIt() {
    changeUpstream(
        "name: notes\n" + DESCRIPTION, "license: a\nname: notes\n" + DESCRIPTION + "\nlicense: b");
    installNotes();
    replace(fileOf("notes"), "license: a\n", "");
    changeUpstream("\nlicense: b", "");
    assertThat(states("update")).containsExactly("notes conflict");
  }

  @Test
  void changesToDifferentKeysOfTheHeaderMerge() {
    installNotes();
    replace(fileOf("notes"), "name: notes", "license: MIT\nname: notes");
    changeUpstream(DESCRIPTION, DESCRIPTION + "\nmodel: opus");
    assertThat(states("update")).containsExactly("notes merged");
    assertThat(read(fileOf("notes"))).contains("license: MIT", "model: opus");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "metadata:\n  a: 1\n  b: 2\n  c: 3",
        "hooks:\n  - x: 0\n    a: 1\n    b: 2\n    c: 3"
      })
  void aKeyThatBothSidesAddDeepInTheHeaderIsAConflict(String block) {
    String indent = block.startsWith("hooks") ? "\n    " : "\n  ";
    changeUpstream(DESCRIPTION, DESCRIPTION + "\n" + block);
    installNotes();
    replace(fileOf("notes"), "a: 1", "v: mine" + indent + "a: 1");
    changeUpstream("c: 3", "c: 3" + indent + "v: theirs");
    assertThat(states("update")).containsExactly("notes conflict");
  }

  @Test
  void aKeyThatOnlyLooksLikeANoteOfGhIsTheUsers() {
    installNotes();
    replace(fileOf("notes"), "name: notes", "metadata:\n  github-repo: acme/payments\nname: notes");
    changeUpstream("five", "newer");
    mdm("update").ok();
    assertThat(read(fileOf("notes"))).contains("acme/payments", "newer");
  }
}
