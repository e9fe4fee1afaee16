package mdm.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import mdm.io.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What someone saves between the plan and the end of the write is kept. */
class MeanwhileTest extends Writing {
  private static final String MINE = "Mine.";

  private Writes.Observer saving(String file) {
    return unused -> write(file, MINE);
  }

  @ParameterizedTest
  @CsvSource({
    "EDIT_AND_DELETE, a, a changed while",
    "EDIT_AND_DELETE, b, b changed while",
    "NEW_FILES, f, f already exists",
    "NEW_FILES, a, a is in the way",
    "STEPS_FOLLOW_A_MOVE, to/x, to/x already exists",
    "STEPS_FOLLOW_A_MOVE, x/d/e, to/x/d/e already exists"
  })
  void aSaveBeforeTheWriteRefusesIt(Shape shape, String file, String why) throws IOException {
    Plan plan = shape.lay(this);
    write(file, MINE);
    assertRefused(plan, why);
  }

  @ParameterizedTest
  @CsvSource({"EDIT_AND_DELETE, a", "EDIT_AND_DELETE, c"})
  void aRemovalBeforeTheWriteRefusesIt(Shape shape, String file) throws IOException {
    Plan plan = shape.lay(this);
    Files.delete(path(file));
    assertRefused(plan, file + " changed while");
  }

  /** The save comes just before the step that would lose it, or between its parts. */
  @ParameterizedTest
  @CsvSource({
    "EDIT_AND_DELETE, a, 1",
    "EDIT_AND_DELETE, a, 2",
    "EDIT_AND_DELETE, a, 3",
    "EDIT_AND_DELETE, b, 4",
    "NEW_FILES, a/b/c, 4",
    "NEW_FILES, e, 1",
    "STEPS_FOLLOW_A_MOVE, to/x, 2",
    "FOLDER_TO_FILE, a/c/mine, 3",
  })
  void aSaveDuringTheWriteUndoesTheRest(Shape shape, String file, int point) throws IOException {
    Plan plan = shape.lay(this);
    Map<String, String> expected = contents();
    expected.put(file, MINE);
    assertThatThrownBy(() -> writes(at(point, saving(file))).apply(plan))
        .isInstanceOf(Refusal.class);
    assertThat(contents()).isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aMoveNeverOverwritesAFileThatHasJustAppeared() {
    write("a", "text");
    Plan plan = plan().move(path("a"), path("b"));
    assertThatThrownBy(() -> writes(at(1, saving("b"))).apply(plan))
        .hasMessageContaining("b already exists");
    assertThat(contents()).isEqualTo(Map.of("a", "text", "b", MINE));
  }

  @Test
  void aFileThatTakesALinksPlaceIsNotRemovedWithIt() {
    link("a", "b");
    Plan plan = plan().unlink(path("a"), Path.of("b"));
    Writes.Observer swap =
        link -> {
          Files.delete(link);
          write("a", MINE);
        };
    assertThatThrownBy(() -> writes(at(1, swap)).apply(plan)).hasMessageContaining("a changed");
    assertThat(contents()).isEqualTo(Map.of("a", MINE));
  }

  @Test
  void anEditorThatSavesByRenamingIsNotOverwritten() throws IOException {
    Plan plan = Shape.EDIT_AND_DELETE.lay(this);
    Writes.Observer save =
        file -> Files.move(write("a.tmp", MINE), file, StandardCopyOption.ATOMIC_MOVE);
    Writes.Observer saveAtTheCheck = at(2, save);
    Writes.Observer goingOn = at(3, KILL);
    Writes writes =
        writes(
            file -> {
              saveAtTheCheck.reached(file);
              goingOn.reached(file);
            });
    assertThatThrownBy(() -> writes.apply(plan)).hasMessageContaining("a changed");
    assertThat(read("a")).isEqualTo(MINE);
  }

  private void failAtTheEndAfter(Plan plan, Writes.Observer work) {
    Writes.Observer fault =
        path -> {
          work.reached(path);
          FULL_DISK.reached(path);
        };
    assertThat(catchThrowable(() -> writes(atTheEnd(fault)).apply(plan)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("No space");
  }

  @ParameterizedTest
  @CsvSource({
    "EDIT_AND_DELETE, a",
    "EDIT_AND_DELETE, b",
    "FILE_TO_FOLDER, a/b/mine",
    "FOLDER_TO_FILE, a",
  })
  void anUndoKeepsBothTheNewSaveAndTheOldText(Shape shape, String file) throws IOException {
    Plan plan = shape.lay(this);
    Map<String, String> before = contents();
    failAtTheEndAfter(plan, saving(file));
    assertThat(read(file)).isEqualTo(MINE);
    assertThat(contents().values()).containsAll(before.values());
    assertThat(warnings)
        .isNotEmpty()
        .allSatisfy(text -> assertThat(Path.of(text.split("its earlier text is in ")[1])).exists());
  }

  @Test
  void anUndoSaysWhereEachFileOfAFolderThatCannotComeBackIs() throws IOException {
    failAtTheEndAfter(Shape.FOLDER_TO_FILE.lay(this), saving("a"));
    assertThat(warnings)
        .filteredOn(text -> text.startsWith(path("a/c/d") + " "))
        .map(text -> read(text.split("its earlier text is in ")[1]))
        .containsExactly("deep");
  }

  @Test
  void anUndoNeedsNoBackupOfAFileThatSomeoneHasPutBack() throws IOException {
    Plan plan = Shape.EDIT_AND_DELETE.lay(this);
    Map<String, String> before = contents();
    failAtTheEndAfter(plan, unused -> write("a", "old"));
    assertThat(contents()).isEqualTo(before);
    assertThat(warnings).isEmpty();
  }

  @Test
  void anUndoKeepsALinkThatSomeoneHasChanged() {
    Writes.Observer relink =
        unused -> {
          Files.delete(path("a"));
          link("a", "mine");
        };
    failAtTheEndAfter(plan().link(path("a"), Path.of("b")), relink);
    assertThat(contents()).isEqualTo(Map.of("a", "-> mine"));
  }
}
