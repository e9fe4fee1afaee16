package mdm.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mdm.document.PlanDiff;
import mdm.io.Disk;
import mdm.io.FileTree;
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
  void aDryRunShowsWhatTakesAnothersPlace() throws IOException {
    assertThat(diff(Shape.FOLDER_TO_FILE.lay(this)))
        .containsExactly("remove a/b", "remove a/c/d", "create a (4 bytes)");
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

  @Test
  void nothingIsPlannedOutsideItsFoldersOrInGitsOwn() {
    write("../outside/a", "");
    write(".git/HEAD", "");
    link("out", "../outside");
    assertThat(plan().reaches(path("out/a"))).isFalse();
    assertThat(plan().reaches(path("a"))).isTrue();
    assertThatThrownBy(() -> plan().create(path("out/b"), utf8("")))
        .hasMessageContaining("outside");
    assertThatThrownBy(() -> plan().delete(path("out/a"), utf8("")))
        .hasMessageContaining("outside");
    assertThatThrownBy(() -> plan().write(path(".git/HEAD"), utf8("x")))
        .hasMessageContaining("git's own folder");
  }

  @Test
  void twoThingsCannotTakeOnePlace() {
    write("a", "one");
    write("b", "two");
    assertRefused(plan().create(path("c"), utf8("")).create(path("c"), utf8("")), "c already");
    assertRefused(plan().move(path("a"), path("c")).move(path("b"), path("c")), "c already");
    assertRefused(plan().move(path("a"), path("c/a")).move(path("b"), path("c")), "c already");
    assertRefused(plan().move(path("a"), path("c")).create(path("c"), utf8("")), "c already");
  }

  @Test
  void aMoveNeverTakesTheNameOfAnotherHardLinkToItsFile() throws IOException {
    Files.createLink(path("b"), write("a", "text"));
    assertRefused(plan().move(path("a"), path("b")), "b already exists");
  }

  /** A disk that ignores case gives a file a second spelling. On any disk, a final dot does. */
  @Test
  void aMoveTakesAnotherSpellingOfItsOwnNameAndOfNoOther() throws IOException {
    write("a/mine", "");
    write("b/theirs", "");
    Path spelling = path("a").resolve(".");
    Transaction.requireFree(environment(), new Change.Move(path("a"), spelling));
    assertThatThrownBy(
            () -> Transaction.requireFree(environment(), new Change.Move(path("b"), spelling)))
        .hasMessageContaining("already exists");
  }

  @Test
  void severalMovesShareANewFolder() {
    write("a", "one");
    write("b", "two");
    apply(plan().move(path("a"), path("to/a")).move(path("b"), path("to/b")));
    assertThat(contents()).isEqualTo(Map.of("to/a", "one", "to/b", "two"));
  }

  @Test
  void aWriteAfterADeleteMakesANewFile() {
    write("a", "old");
    apply(plan().delete(path("a"), utf8("old")).write(path("a"), utf8("new"), mode("rwx------")));
    assertThat(read("a") + " " + modeOf("a")).isEqualTo("new rwx------");
  }

  @Test
  void aWriteGoesThroughALinkAndSparesAFileThatIsAlreadyRight() {
    write("a", "old");
    link("l", "a");
    apply(plan().write(path("l"), utf8("new")));
    assertThat(contents()).isEqualTo(Map.of("a", "new", "l", "-> a"));
    assertThat(plan().write(path("l"), utf8("new")).isEmpty()).isTrue();
  }

  @Test
  void onlyFoldersThatEndUpEmptyAreTidiedAway() {
    write("a/b/c", "gone");
    write("d/mine", "Mine.");
    Plan plan = plan().delete(path("a/b/c"), utf8("gone"));
    List.of("a", "a/b", "d", "never").forEach(folder -> plan.removeIfEmpty(path(folder)));
    apply(Plan.merge(new Disk(), List.of(plan)));
    assertThat(contents()).isEqualTo(Map.of("d/mine", "Mine."));
  }

  @Test
  void aReversedPlanTakesBackFilesAndTheFoldersMadeForThem() {
    write("a", "old");
    apply(plan().makeFolder(path("kept"), null));
    Map<String, String> before = snapshot(".");
    Plan plan =
        plan().replace(path("a"), utf8("old"), utf8("new")).create(path("kept/b/c/d"), utf8("new"));
    Plan back = plan.reversed();
    apply(plan);
    apply(back);
    assertThat(snapshot(".")).isEqualTo(before);
    assertThatThrownBy(
            plan().replace(path("a"), utf8("old"), utf8("new"), mode("r--------"))::reversed)
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aPlanTouchesWhatItChangesOrMovesAndTheFoldersAbove() {
    Plan plan = plan().create(path("a/b"), utf8("")).move(path("x"), path("y"));
    assertThat(List.of("a", "a/b", "a/c", "x/in", "y/in", "z"))
        .filteredOn(file -> plan.touches(path(file)))
        .containsExactly("a", "a/b", "x/in", "y/in");
  }

  @Test
  void aPreviewFollowsLinksAsTheDiskWill() {
    write("x/a", "text");
    link("stranded", "x/a");
    Plan plan =
        plan()
            .move(path("x"), path("y"))
            .link(path("far"), Path.of("near"))
            .link(path("near"), Path.of("y"))
            .link(path("loop"), Path.of("loop"));
    FileTree preview = plan.preview();
    assertThatThrownBy(() -> preview.read(path("x/a"), 9)).isInstanceOf(NoSuchFileException.class);
    List<String> files = List.of("far", "far/a", "stranded", "loop", "x", "y/a", "never");
    List<String> foreseen = describe(preview, files);
    apply(plan);
    assertThat(foreseen).isEqualTo(describe(new Disk(), files));
  }

  private List<String> describe(FileTree tree, List<String> files) {
    return files.stream()
        .map(this::path)
        .map(file -> tree.kind(file) + " " + tree.real(file) + " " + tree.list(file))
        .toList();
  }
}
