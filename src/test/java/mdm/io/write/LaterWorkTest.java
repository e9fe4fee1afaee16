package mdm.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import mdm.testing.Killed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** After a kill, nothing is undone once someone has worked on the files. */
class LaterWorkTest extends Writing {
  private void assertLeftAloneFor(String changed) {
    Map<String, String> worked = snapshot(".");
    recover();
    assertThat(snapshot(".")).isEqualTo(worked);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).endsWith("have changed since: " + changed);
    assertThat(warnings.get(1)).contains(list(STATE).get(0) + " lists every step");
    assertThat(recover()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "NEW_FILES, a/b/c",
    "EDIT_AND_DELETE, a",
    "EDIT_AND_DELETE, b",
    "STEPS_FOLLOW_A_MOVE, to/x/mine",
    "STEPS_FOLLOW_A_MOVE, x",
    "FILE_TO_FOLDER, a/mine",
    "FILE_TO_FOLDER, a/.mdm-shard.json",
    "FOLDER_TO_FILE, a",
  })
  void aFileThatWasSavedSince(Shape shape, String file) throws IOException {
    kill(shape.lay(this), atTheEnd(KILL));
    write(file, "Mine.");
    assertLeftAloneFor(file);
  }

  @Test
  void anEmptyFolderWhereAMoveBegan() throws IOException {
    kill(Shape.STEPS_FOLLOW_A_MOVE.lay(this), atTheEnd(KILL));
    Files.createDirectory(path("x"));
    assertLeftAloneFor("x");
  }

  @Test
  void aLinkThatLeadsElsewhereNow() throws IOException {
    kill(Shape.NEW_FILES.lay(this), atTheEnd(KILL));
    Files.delete(path("a/l"));
    link("a/l", "d");
    assertLeftAloneFor("a/l");
  }

  @Test
  void anEditedFileThatWasRemovedSince() throws IOException {
    kill(Shape.EDIT_AND_DELETE.lay(this), atTheEnd(KILL));
    Files.delete(path("a"));
    assertLeftAloneFor("a");
  }

  /** Undoing the rest would remove the only copy of its text. */
  @Test
  void aFileThatSomeoneRemovedBeforeTheRunCouldDoSo() {
    write("plan.md", "# Plan\n\n## One\n\nA.\n\n## Two\n\nB.\n");
    observer =
        file -> {
          if (file.equals(path("plan.md"))) {
            throw new Killed();
          }
        };
    assertThatThrownBy(() -> mdm("shard plan.md --replace")).isInstanceOf(Killed.class);
    remove("plan.md");
    assertThat(mdm("list").err()).contains("have changed since: plan.md");
    assertThat(read("plan/one.md")).contains("A.");
  }

  @Test
  void anEditThatSomeoneFinishedByHand() throws IOException {
    kill(Shape.EDIT_AND_DELETE.lay(this), at(1, KILL));
    write("a", "new");
    assertLeftAloneFor("a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"checkout -q -b side", "commit -q --allow-empty -m later"})
  void aHeadThatHasMoved(String command) throws IOException {
    Plan plan = Shape.EDIT_AND_DELETE.lay(this);
    // Without its log, only the branch's own file shows a commit.
    write("~/.gitconfig", "[core]\n\tlogAllRefUpdates = false\n");
    commit();
    kill(plan, atTheEnd(KILL));
    git(command);
    assertLeftAloneFor(".git/HEAD");
  }

  @Test
  void aHeadThatHasNotMovedStopsNothing() throws IOException {
    Plan plan = Shape.EDIT_AND_DELETE.lay(this);
    commit();
    kill(plan, atTheEnd(KILL));
    recover();
    assertThat(git("status --porcelain")).isEmpty();
  }
}
