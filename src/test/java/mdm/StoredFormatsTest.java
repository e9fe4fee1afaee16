package mdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import mdm.testing.Replay;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files under src/test/resources/stored are as a release wrote them. Never edit them. */
class StoredFormatsTest extends Scratch {
  @BeforeEach
  void copyVersionOne() {
    exec("cp", "-R", Path.of("src/test/resources/stored/v1").toAbsolutePath() + "/.", ".").ok();
  }

  @Test
  void settingsAndBaseline() {
    assertThat(mdm("adr list").lines()).containsExactly("one");
    assertThat(mdm("budget --format json").json().integer("budget", 0)).isEqualTo(12000);
    assertThat(findings()).isEmpty();
    assertThat(findings("--no-baseline"))
        .containsExactly("error name-mismatch 2", "error ref-broken-link 5");
  }

  @Test
  void aTeamsTemplate() {
    mdm("create pot --template studio --set cone=ten --with aprons").ok();
    assertThat(read(fileOf("pot")))
        .isEqualTo("---\ndescription: Fires Pot\n---\nCone ten, with gloves.\n\nWear an apron.\n");
  }

  @Test
  void shardsOfADocumentAndOfASkill() {
    mdm("assemble plan back.md").ok();
    assertThat(bytes("back.md")).isEqualTo(bytes("plan.md"));
    mdm("assemble long").ok();
    assertThat(bytes(fileOf("long"))).isEqualTo(bytes("long-before-sharding.md"));
  }

  @Test
  void theArchiveAndWhatWasKept() {
    assertThat(mdm("restore --format json").rows("archived", "name", "date", "reason"))
        .containsExactly("retired 2026-12-18 cracked");
    mdm("restore retired").ok();
    assertThat(read(fileOf("retired"))).endsWith("Old.\n");
    assertThat(mdm("prune --verbose --as-of 2027-01-01").out())
        .contains("chose to keep it, until 2027-03-18");
  }

  @Test
  void theLock() {
    exec("cp", "-R", Path.of("src/test/resources/stored/v1-lock").toAbsolutePath() + "/.", ".")
        .ok();
    assertThat(mdm("sync --check --format json").ok().rows("skills", "name", "state", "source"))
        .containsExactly("glaze clean ../up");
    replace(fileOf("glaze"), "sieve", "stir");
    assertThat(mdm("sync --check --format json").rows("skills", "state")).containsExactly("edited");
    replace(".mdm-lock.json", "\"version\": 1", "\"version\": 2");
    mdm("sync").refused(".mdm-lock.json", "upgrade mdm");
  }

  @Test
  void whatACheckoutHasInstalled() {
    exec("cp", "-R", Path.of("src/test/resources/stored/v1-installed").toAbsolutePath() + "/.", ".")
        .ok();
    mdm("restore wheel").ok();
    assertThat(mdm("sync --check --format json").exits(1).rows("skills", "name", "state", "path"))
        .containsExactly(
            "glaze outdated .claude/skills/glaze",
            "sieve conflict apps/web/.claude/skills/sieve",
            "wheel outdated .claude/skills/wheel");
    replace(SKILLS + ".mdm-installed/glaze.json", "\"version\": 1", "\"version\": 2");
    mdm("sync glaze").refused("glaze.json", "upgrade mdm");
  }

  @ParameterizedTest
  @CsvSource({
    ".mdm-baseline.json, validate",
    "plan/.mdm-shard.json, assemble plan",
    ".claude/skills-archive/2026-12-18-retired/archived.json, restore",
    ".claude/skills-archive/kept.json, prune"
  })
  void aNewerVersionIsRefused(String file, String command) {
    replace(file, "\"version\": 1", "\"version\": 2");
    mdm(command).refused(file, "upgrade mdm");
  }

  @Test
  void theRecordOfAnEarlierResult() {
    Path sample = Path.of("src/test/resources/stored/v1-results").toAbsolutePath();
    String result = SKILLS + "pot/list.txt";
    String records = "~/.local/state/mdm/results/";
    skill("pot", "Throw it.");
    mdm("list -o " + result).ok();
    write(result, bytes(sample.resolve("list.txt").toString()));
    mdm("list -o " + result).refused("list.txt");
    write(
        records + list(records).get(0),
        read(sample.resolve("record.json").toString())
            .replace("/project/.claude/skills/kiln/list.txt", path(result).toString()));
    mdm("list -o " + result).ok();
  }

  @Test
  void opensTriggerCases() {
    skill("glaze", "Dip it.");
    write(
        SKILLS + "glaze/evals/triggers.json",
        io(
            () ->
                Files.readAllBytes(
                    Path.of("src/test/resources/stored/v1-triggers/triggers.json"))));
    Replay.install(this);
    assertThat(mdm("test glaze --dry-run").ok().err()).contains("2 cases");
  }
}
