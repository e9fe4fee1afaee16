package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import mdm.testing.Scratch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two runs at once either both succeed, or one refuses. */
class RaceTest extends Sharing {
  private CompletableFuture<Void> otherRun;

  /** Runs a command at the moment when the next one has read the lock, and starts to fetch. */
  private void duringTheNextFetch(String line) {
    Scratch other = Scratch.in(root);
    other.variables.put("XDG_CACHE_HOME", root.resolve("cache").toString());
    other.exec("mkfifo", "../fetching", "../go-on").ok();
    String path = variables.get("PATH");
    script(
        "../bin/git",
        "PATH='%s'; rm \"$0\"; echo >'%s'; cat '%s'; exec git \"$@\""
            .formatted(path, path("../fetching"), path("../go-on")));
    variables.put("PATH", root.resolve("bin") + ":" + path);
    otherRun =
        CompletableFuture.runAsync(
            () -> {
              other.read("../fetching");
              try {
                other.mdm(line).ok();
              } finally {
                other.write("../go-on", "");
              }
            });
  }

  @AfterEach
  void theOtherRunSucceeded() {
    otherRun.join();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEntryThatAnotherRunAddsMeanwhileIsNotLost(boolean lockExists) {
    upstream.skillAt("skills/wheel");
    upstream.commit();
    if (lockExists) {
      mdm("add " + url + " wheel").ok();
    }
    duringTheNextFetch("add " + url + " glaze");
    mdm("add " + url + " notes").refused(LOCK + " changed while mdm was working");
    assertThat(path(SKILLS + "notes")).doesNotExist();
    mdm("add " + url + " notes").ok();
    assertThat(states("sync")).contains("glaze clean", "notes clean");
  }

  @Test
  void aSyncDoesNotInstallFromALockThatHasChangedMeanwhile() {
    mdm("add --all " + url).ok();
    remove(SKILLS + "notes");
    remove("~/.cache");
    duringTheNextFetch("archive glaze");
    mdm("sync").refused(LOCK + " changed while mdm was working");
  }
}
