package mdm.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mdm.document.PlanDiff;
import mdm.io.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plan accepts, refuses and shows. */
class PlanTest extends Writing {
  private List<String> diff(Plan plan) {
    writes(NO_FAULT).check(plan);
    return PlanDiff.of(plan, environment());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/.mine", "a/c/mine"})
  void aFolderThatHoldsAnythingElseIsNotReplaced(String mine) throws IOException {
    Plan plan = Shape.FOLDER_TO_FILE.lay(this);
    write(mine, "Mine.");
    assertRefused(plan, "cannot replace the folder a: it still holds " + mine);
  }

  @Test
  void aFolderThatThePlanFillsIsNotReplaced() {
    write("a/b", "old");
    assertRefused(
        plan()
            .delete(path("a/b"), utf8("old"))
            .create(path("a/c"), utf8("new"))
            .removeIfEmpty(path("a"))
            .create(path("a"), utf8("new")),
        "it still holds a/c");
  }

  @Test
  void aFolderIsReplacedOnlyIfThePlanSaysThatItGoes() {
    write("a/b", "old");
    assertRefused(
        plan().delete(path("a/b"), utf8("old")).create(path("a"), utf8("new")), "a already exists");
  }

  @Test
  void nothingIsWrittenThroughANewLink() {
    write("../outside/keep", "");
    assertRefused(
        plan().link(path("a"), Path.of("../outside")).create(path("a/b"), utf8("new")),
        "a is in the way");
  }

  @Test
  void aPlaceCannotBeReusedWithoutAMove() {
    write("../outside/keep", "");
    link("a", "../outside");
    Plan plan = plan().reuse(path("a")).create(path("a/b"), utf8("new"));
    assertThatThrownBy(() -> apply(plan)).isInstanceOf(IllegalStateException.class);
    assertThat(list("../outside")).containsExactly("keep");
  }

  @Test
  void aDryRunShowsWhatTakesAnothersPlace() throws IOException {
    assertThat(diff(Shape.FOLDER_TO_FILE.lay(this)))
        .containsExactly("remove a/b", "remove a/c/d", "create a (4 bytes)");
    assertThat(diff(Shape.NEW_FOLDER_AFTER_A_MOVE.lay(this)))
        .containsExactly(
            "move x -> to/x",
            "create to/x/note (3 bytes)",
            "create x/a (4 bytes)",
            "create x/b (3 bytes)");
  }

  @Test
  void contentAndModeChangeTogether() throws IOException {
    write("a", "old\n");
    assumeTrue(Files.getFileStore(project).supportsFileAttributeView("user"));
    Files.setAttribute(path("a"), "user:x", new byte[] {7});
    Plan plan = plan().replace(path("a"), utf8("old\n"), utf8("new\n"), mode("rwxrwxr-x"));
    assertThat(diff(plan)).startsWith("change the mode of a to rwxrwxr-x").endsWith("-old", "+new");
    apply(plan);
    assertThat(read("a")).isEqualTo("new\n");
    assertThat(modeOf("a")).isEqualTo("rwxrwxr-x");
    assertThat((byte[]) Files.getAttribute(path("a"), "user:x")).containsExactly(7);
  }

  @Test
  void aModeAloneIsAChangeUnlessTheFileHasIt() throws IOException {
    Plan plan = Shape.MODE_ALONE.lay(this);
    assertThat(diff(plan)).containsExactly("change the mode of a to rwx------");
    apply(plan);
    assertThat(plan().replace(path("a"), utf8("same"), utf8("same"), mode("rwx------")).isEmpty())
        .isTrue();
  }

  private Plan expecting(String file, byte[] content) {
    Plan plan = plan().expect(path(file), content).create(path("new"), utf8("new"));
    return Plan.merge(new Disk(), List.of(plan));
  }

  @Test
  void aFileThatWasOnlyReadMustBeAsItWas() {
    write("read", "now");
    assertRefused(expecting("read", utf8("then")), "read changed while mdm was working");
    assertRefused(expecting("read", null), "read changed while mdm was working");
    assertRefused(expecting("gone", utf8("")), "gone changed while mdm was working");
    apply(expecting("read", utf8("now")).expect(path("gone"), null));
    assertThat(contents()).isEqualTo(Map.of("read", "now", "new", "new"));
  }
}
