package mdm.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import mdm.io.Disk;
import mdm.io.PathText;
import mdm.testing.Killed;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

/** What the steps keep, and how they cope with each kind of disk. */
class StepsTest extends Writing {
  @Test
  void modesAreAsAskedWhateverTheUmask() throws IOException {
    write("edited", "old");
    chmod("edited", "rw-rw-rw-");
    apply(
        plan()
            .replace(path("edited"), utf8("old"), utf8("new"))
            .write(path("created"), utf8("new"), mode("rwxrwxrwx"))
            .makeFolder(path("folder"), mode("r-xr-x---")));
    assertThat(Stream.of("edited", "created", "folder").map(this::modeOf))
        .containsExactly("rw-rw-rw-", "rwxrwxrwx", "rwxr-x---");
  }

  @Test
  void sharedTextIsNoMoreOpenThanItsMostPrivateSource() {
    chmod(write("a", "").toString(), "rw-r--r--");
    chmod(write("b", "").toString(), "rw-rw----");
    assertThat(Modes.commonTo(List.of(path("a"), path("b")))).isEqualTo(mode("rw-r-----"));
    assertThat(Modes.ofFolder(mode("rw-r-----"))).isEqualTo(mode("rwxr-x---"));
  }

  @Test
  void rootLeavesAnEditedFileWithItsOwner() throws IOException {
    assumeTrue(isRoot());
    write("a", "old");
    Files.setAttribute(path("a"), "unix:uid", 4242);
    Files.setAttribute(path("a"), "unix:gid", 4343);
    apply(plan().replace(path("a"), utf8("old"), utf8("new"), mode("rwxr-xr-x")));
    assertThat(Files.readAttributes(path("a"), "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 4242, "gid", 4343));
  }

  @Test
  void aCopyKeepsExtendedAttributes() throws IOException {
    assumeTrue(Files.getFileStore(project).supportsFileAttributeView("user"));
    Files.setAttribute(write("a", "text"), "user:x", new byte[] {7});
    apply(plan().copy(path("a"), path("b"), mode("rw-------")));
    assertThat((byte[]) Files.getAttribute(path("b"), "user:x")).containsExactly(7);
  }

  /**
   * A zip is a real file system that has no hard links, as FAT and some network mounts have none.
   */
  @Test
  void withoutHardLinksAWriteIsStillWholeOrNotAtAll() throws IOException {
    Map<String, String> options = Map.of("create", "true", "enablePosixFileAttributes", "true");
    try (FileSystem disk = FileSystems.newFileSystem(root.resolve("disk.zip"), options)) {
      Path folder = Files.createDirectory(disk.getPath("/skill"));
      Path edited = Files.writeString(folder.resolve("edited"), "old");
      Path created = folder.resolve("created");
      List<Change> steps =
          List.of(
              new Change.Replace(edited, utf8("old"), utf8("new"), null),
              new Change.Create(created, utf8("more"), null));
      Journal journal = Journal.of(steps);
      int point = 1;
      while (isKilledAt(point++, steps, journal)) {
        Undo.run(journal, warnings::add);
        assertThat(namesIn(folder)).containsExactly("edited");
        assertThat(Files.readString(edited)).isEqualTo("old");
      }
      journal.finish();
      assertThat(point).isGreaterThan(5);
      assertThat(namesIn(folder)).containsExactly("created", "edited");
      assertThat(Files.readString(edited) + Files.readString(created)).isEqualTo("newmore");
      assertThat(warnings).isEmpty();
    }
  }

  private boolean isKilledAt(int point, List<Change> steps, Journal journal) throws IOException {
    try {
      new Steps(environment(), warnings::add, at(point, KILL)).run(steps, journal);
      return false;
    } catch (Killed killed) {
      return true;
    }
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(PathText::name).sorted().toList();
    }
  }

  /** Without hard links, the old file is renamed to its backup before the new one arrives. */
  @Test
  void aKillWhileAnEditedFileHasNoNameIsUndone() throws IOException {
    write("a", "old");
    kill(plan().replace(path("a"), utf8("old"), utf8("new")), at(3, KILL));
    Files.delete(path("a"));
    recover();
    assertThat(contents()).isEqualTo(Map.of("a", "old"));
  }

  @Test
  void aFolderMovesToAnotherDiskUnlessItHoldsAPipe() throws IOException {
    Path memory = Path.of("/dev/shm");
    assumeTrue(
        Files.isWritable(memory)
            && !Files.getFileStore(memory).equals(Files.getFileStore(project)));
    Scratch mount = Scratch.in(Files.createTempDirectory(memory, "mdm"));
    try {
      script("x/deep/run", "true");
      link("x/latest", "deep/run");
      chmod("x/deep", "rwx------");
      Map<String, String> before = snapshot("x");
      Plan plan =
          new Plan(new Disk(), List.of(project, mount.project)).move(path("x"), mount.path("x"));
      exec("mkfifo", "x/pipe").ok();
      assertThatThrownBy(() -> apply(plan)).hasMessageContaining("pipe is a pipe or device");
      Files.delete(path("x/pipe"));
      apply(plan);
      assertThat(mount.snapshot("x")).isEqualTo(before);
      assertThat(list(".")).isEmpty();
    } finally {
      mount.erase();
    }
  }

  /** The paths that were forced to disk, in order, as Java's flight recorder saw them. */
  private List<String> syncedBy(Runnable work) throws IOException {
    Path log = root.resolve("syncs.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("jdk.FileForce").withoutThreshold();
      recording.start();
      work.run();
      recording.dump(log);
    }
    return RecordingFile.readAllEvents(log).stream()
        .sorted(Comparator.comparing(RecordedEvent::getStartTime))
        .map(event -> PathText.relative(root, Path.of(event.getString("path"))))
        .map(path -> path.replaceFirst("\\.mdm-.*\\.new", "STAGED"))
        .toList();
  }

  @Test
  void theJournalAndAllNewTextAreOnTheDiskBeforeAnyOldTextGoes() throws IOException {
    String state = "home/.local/state/mdm";
    write("a/edited", "old");
    write("b/gone", "old");
    write("source", "text");
    Plan edit = plan().replace(path("a/edited"), utf8("old"), utf8("new"));
    Plan swap =
        plan()
            .delete(path("b/gone"), utf8("old"))
            .create(path("b/created"), utf8("new"))
            .copy(path("source"), path("b/copied"), mode("rw-------"));
    Plan addition = plan().create(path("c"), utf8("new"));
    List<String> synced = syncedBy(() -> Stream.of(edit, swap, addition).forEach(this::apply));
    String draft = state + "/journal.new";
    assertThat(synced)
        .startsWith(draft, state, "project/a/STAGED", "project/a", state, draft, state)
        .endsWith(state, draft, state, state)
        .hasSize(14);
    assertThat(synced.subList(7, 10))
        .containsExactlyInAnyOrder("project/b/created", "project/b/copied", "project/b");
  }

  @Test
  void aStreamIsAddedTo() {
    Writes.append(write("log", "one "), utf8("two"));
    assertThat(read("log")).isEqualTo("one two");
  }
}
