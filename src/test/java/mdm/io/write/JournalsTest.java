package mdm.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdm.io.Disk;
import mdm.io.Notices;
import mdm.io.Refusal;
import mdm.testing.Killed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where journals are kept, and which run settles which. */
class JournalsTest extends Writing {
  private static final String SPARE = "../mdm-state-" + System.getProperty("user.name");

  private Plan edit() {
    write("a", "old");
    return plan().replace(path("a"), utf8("old"), utf8("new"));
  }

  private boolean recoverIn(Path other, Path... libraries) {
    return new Writes(
            environment(),
            warnings::add,
            NO_FAULT,
            () -> new Project(new Disk(), other, List.of(libraries)))
        .recover(false);
  }

  @Test
  void anEmptyPlanNeedsNoStateFolder() {
    apply(plan());
    assertThat(recover()).isFalse();
    assertThat(list("~/")).isEmpty();
  }

  @Test
  void aCommandFinishesARunThatWasKilledWhileItTidied() throws IOException {
    skill("kiln", "name: kiln\n" + DESCRIPTION, "Go.");
    observer = atTheEnd(KILL);
    assertThatThrownBy(() -> mdm("rename kiln oven")).isInstanceOf(Killed.class);
    Files.move(journal(), Journals.done(journal()));
    assertThat(mdm("list").ok().err()).contains("it had made all its changes", fileOf("oven"));
    assertThat(list(SKILLS + "oven")).containsExactly("SKILL.md");
    assertThat(read(fileOf("oven"))).contains("name: oven");
  }

  @Test
  void aWriteFirstSettlesWhatAKilledRunLeft() {
    kill(edit(), atTheEnd(KILL));
    write(STATE + "/journal.new", "half a journal");
    apply(plan().create(path("b"), utf8("more")));
    assertThat(contents()).isEqualTo(Map.of("a", "old", "b", "more"));
    assertThat(list(STATE)).containsExactly("lock");
  }

  @Test
  void aDryRunOnlySaysThatARunWasInterrupted() {
    kill(edit(), atTheEnd(KILL));
    assertThat(writes(NO_FAULT).recover(true)).isFalse();
    assertThat(read("a")).isEqualTo("new");
    assertThat(warnings).singleElement().asString().contains("was interrupted");
  }

  @Test
  void recoveryNamesTheFilesAndNotTheirFolders() {
    kill(plan().create(path("a/b"), utf8("new")).create(path("a/c"), utf8("new")), atTheEnd(KILL));
    recover();
    assertThat(warnings).singleElement().asString().endsWith("back as they were: a/b, a/c");
  }

  @Test
  void anotherProjectSettlesARunOnlyIfItUsesThoseFiles() {
    kill(edit(), atTheEnd(KILL));
    assertThat(recoverIn(path("../other"), path("../other/skills"))).isFalse();
    assertThat(read("a")).isEqualTo("new");
    assertThat(recoverIn(path("../other"), project)).isTrue();
    assertThat(read("a")).isEqualTo("old");
  }

  @Test
  void aRunIsSettledInTheRepositoryThatItChanged() {
    write("inner/.git/HEAD", "");
    write("inner/a", "old");
    kill(plan().delete(path("inner/a"), utf8("old")), atTheEnd(KILL));
    assertThat(recoverIn(path("inner"))).isTrue();
    assertThat(read("inner/a")).isEqualTo("old");
  }

  @ParameterizedTest
  @CsvSource({
    "'\"version\": 1', '\"version\": 2', a newer mdm wrote it",
    "REPLACE, SHRED, it is damaged"
  })
  void aJournalThatCannotBeReadIsSetAside(String part, String damage, String why) {
    kill(edit(), atTheEnd(KILL));
    replace(journal().toString(), part, damage);
    Map<String, String> halfDone = snapshot(".");
    assertThat(recoverIn(path("../other"))).isFalse();
    recover();
    assertThat(snapshot(".")).isEqualTo(halfDone);
    assertThat(warnings).singleElement().asString().contains(why, list(STATE).get(0));
    assertThat(list(STATE).get(0)).startsWith("abandoned-");
    assertThat(recover()).isFalse();
  }

  @Test
  void aJournalThatWasSetAsideIsNeverTakenUpAgain() throws IOException {
    kill(edit(), atTheEnd(KILL));
    Files.move(journal(), path(STATE + "/journal.json.bak"));
    assertThat(recoverIn(project, project)).isFalse();
    assertThat(read("a")).isEqualTo("new");
  }

  @Test
  void textThatLandsInARemovedFoldersBackupIsKept() throws IOException {
    Plan plan = Shape.FOLDER_TO_FILE.lay(this);
    // A program whose working folder is the old one can still write there.
    Writes.Observer lateSave =
        unused ->
            list(".").stream()
                .filter(name -> Files.isDirectory(path(name)))
                .forEach(backup -> write(backup + "/late", "Mine."));
    writes(atTheEnd(lateSave)).apply(plan);
    assertThat(warnings).singleElement().asString().contains("could not tidy up");
    assertThatThrownBy(this::recover).hasMessageContaining("cannot recover the interrupted run");
    assertThat(contents()).containsEntry("a", "same").containsValue("Mine.");
  }

  @Test
  void aHomeThatCannotBeWrittenKeepsItsJournalInTheTemporaryFolder() {
    write("~/.local", "not a folder");
    kill(edit(), atTheEnd(KILL));
    assertThat(modeOf(SPARE)).isEqualTo("rwx------");
    assertThat(recover()).isTrue();
    assertThat(read("a")).isEqualTo("old");
  }

  private void assertTheSpareIsDistrustedAfter(Io<?> tampering) {
    write("~/.local", "not a folder");
    kill(edit(), atTheEnd(KILL));
    io(tampering);
    assertThat(recover()).isFalse();
    assertThatThrownBy(() -> apply(plan().create(path("b"), utf8("more"))))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("cannot use " + path(STATE));
    assertThat(read("a")).isEqualTo("new");
  }

  @Test
  void aSpareFolderThatIsOpenToOthersIsNotTrusted() {
    assertTheSpareIsDistrustedAfter(
        () -> Files.setPosixFilePermissions(path(SPARE), mode("rwxrwxrwx")));
  }

  @Test
  void aSpareFolderThatIsALinkIsNotTrusted() {
    assertTheSpareIsDistrustedAfter(
        () -> Files.createSymbolicLink(path(SPARE), Files.move(path(SPARE), path("../planted"))));
  }

  @Test
  void aSpareFolderThatIsAnothersIsNotTrusted() {
    assumeTrue(isRoot());
    assertTheSpareIsDistrustedAfter(() -> Files.setAttribute(path(SPARE), "unix:uid", 4242));
  }

  @Test
  void theUsersOwnStateFolderMayBeOpen() {
    write(STATE + "/lock", "");
    chmod(STATE, "rwxr-xr-x");
    kill(edit(), atTheEnd(KILL));
    assertThat(journal()).exists();
  }

  @Test
  void aWriteWaitsForAnotherProcessAndSeesWhatItChanged() throws Exception {
    Plan plan = edit();
    String holder =
        """
        import fcntl, signal, sys
        signal.alarm(120)  # A write that never says that it waits must fail, and not hang.
        lock = open(sys.argv[1], "w")
        fcntl.lockf(lock, fcntl.LOCK_EX)
        print(flush=True)
        sys.stdin.read()
        open("a", "w").write("theirs")
        """;
    Process other =
        process(List.of("python3", "-c", holder, write(STATE + "/lock", "").toString())).start();
    List<String> activities = new ArrayList<>();
    Notices releasing =
        new Notices() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public void working(String activity) {
            activities.add(activity);
            try {
              other.getOutputStream().close();
            } catch (IOException e) {
              throw new AssertionError(e);
            }
          }
        };
    try {
      assertThat(other.getInputStream().read()).isEqualTo('\n');
      Writes writes =
          new Writes(
              environment(),
              releasing,
              NO_FAULT,
              () -> new Project(new Disk(), project, List.of()));
      assertThatThrownBy(() -> writes.apply(plan)).hasMessageContaining("a changed while mdm");
    } finally {
      other.destroy();
    }
    assertThat(activities).containsExactly("waiting for another mdm to finish writing");
    assertThat(read("a")).isEqualTo("theirs");
  }
}
