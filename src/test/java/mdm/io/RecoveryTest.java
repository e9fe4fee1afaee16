package mdm.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import mdm.testing.Killed;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest extends Scratch {
  private static final String STATE = "~/.local/state/mdm";

  /** The folder has moved, and some of the citers are rewritten. */
  private void killARename() {
    skill("old", "name: old\n" + DESCRIPTION, "Go.");
    write(SKILLS + "old/notes.txt", "Notes.");
    Stream.of("a", "b", "c").forEach(name -> skill(name, "See [it](../old/SKILL.md)."));
    commit();
    observer =
        path -> {
          if (path.equals(path(fileOf("c")))) {
            throw new Killed();
          }
        };
    assertThatThrownBy(() -> mdm("rename old fresh")).isInstanceOf(Killed.class);
    observer = null;
    // File times are coarse, so the past is set well apart from what the test does next.
    exec("find", root.toString(), "-exec", "touch", "-h", "-d", "2026-01-02", "{}", "+").ok();
  }

  @Test
  void anotherProjectNeitherRecoversNorIsHeldUp() {
    killARename();
    Map<String, String> halfDone = snapshot(".");
    git("init -q ../other");
    skillAt("../other/.claude/skills/kiln");
    assertThat(mdm("-C ../other list").ok().err()).isEmpty();
    mdm("-C ../other rename kiln oven").ok();
    assertThat(snapshot(".")).isEqualTo(halfDone);
    assertThat(mdm("list").err())
        .contains("recovered from an interrupted run in " + project, fileOf("a"));
    assertThat(git("status --porcelain")).isEmpty();
  }

  @Test
  void aDryRunRecoversNothing() {
    killARename();
    Map<String, String> halfDone = snapshot(".");
    assertThat(mdm("copy a d --dry-run").err()).contains("was interrupted");
    assertThat(snapshot(".")).isEqualTo(halfDone);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sed -i s/old/fresh/ .claude/skills/c/SKILL.md",
        "echo More >> .claude/skills/a/SKILL.md",
        "echo More >> .claude/skills/fresh/notes.txt",
        "rm .claude/skills/a/SKILL.md",
        "mkdir .claude/skills/old",
        "git -c user.name=T -c user.email=t@example.invalid commit -q --allow-empty -m later"
      })
  void nothingIsUndoneOnceSomeoneHasWorkedOn(String work) {
    killARename();
    exec("sh", "-c", work).ok();
    Map<String, String> worked = snapshot(".");
    assertThat(mdm("list").ok().err())
        .contains("leaves it as it is", "have changed since", fileOf("b"));
    assertThat(snapshot(".")).isEqualTo(worked);
    assertThat(mdm("list").err()).isEmpty();
  }

  @Test
  void aDamagedJournalStopsNothing() {
    killARename();
    list(STATE).stream()
        .filter(name -> name.startsWith("journal"))
        .forEach(name -> write(STATE + "/" + name, "{"));
    write(STATE + "/journal.json", "{");
    assertThat(mdm("-C .. explain file-bom").ok().err()).isEmpty();
    assertThat(mdm("list").ok().err()).contains("its journal cannot be read");
  }

  @Test
  void theFirstReleasesJournalIsUnderstood() throws IOException {
    Path sample = Path.of("src/test/resources/stored/v1-journal").toAbsolutePath();
    exec("cp", "-R", sample + "/project/.", ".").ok();
    write(
        STATE + "/journal.json",
        Files.readString(sample.resolve("journal.json")).replace("/pottery", project.toString()));
    assertThat(mdm("-C .. list").err()).doesNotContain("recovered");
    assertThat(mdm("list").ok().lines()).containsExactly("a", "b", "c", "old");
    assertThat(read(fileOf("a"))).contains("../old/SKILL.md");
    assertThat(list(SKILLS + "a")).containsExactly("SKILL.md");
  }

  @Test
  void relativeXdgFoldersAreIgnored() {
    skill("kiln", "Read [it](gone.md).");
    commit();
    variables.putAll(Map.of("XDG_STATE_HOME", "rel", "XDG_CACHE_HOME", "rel"));
    mdm("copy kiln oven").ok();
    mdm("validate").exits(1);
    assertThat(path("rel")).doesNotExist();
    assertThat(path(STATE)).exists();
  }
}
