package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What git has committed and this checkout leaves out is not missing, and is never written over.
 */
class PartialCheckoutTest extends Sharing {
  @ParameterizedTest
  @ValueSource(strings = {"sync", "update", "add URL glaze", "create glaze", "disable own"})
  void aSparseCheckoutIsNotFilledIn(String command) {
    installNotes();
    skill("glaze", "Written by hand.");
    skill("own", "Ours.");
    writeJson(".claude/settings.json", "{'permissions': {'deny': ['Bash']}}");
    commit();
    git("sparse-checkout set --no-cone /* !/.claude/ /.claude/skills/own/");
    Map<String, String> before = snapshot(".");
    mdm(command.replace("URL", url)).refused("git has not checked out", "git sparse-checkout add");
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void whatGitDoesNotHaveOrTheConeTakesInIsWritten() {
    installNotes();
    commit();
    git("sparse-checkout set --cone src");
    remove(LOCK);
    mdm("add " + url + " glaze").ok();
    assertThat(read(LOCK)).contains("glaze");
  }

  @Test
  void aSubmoduleThatWasNeverFetchedStaysEmpty() {
    git("submodule add -q " + upstream.project + " .claude/skills");
    installNotes();
    commit();
    Scratch clone = colleague();
    clone.mdm("sync").refused("git submodule update --init");
    assertThat(clone.list(SKILLS)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "sync, *.sh",
    "pack notes, *.sh",
    "rename notes memo, *.sh",
    "archive notes, *.sh",
    "update --check, .mdm-lock.json"
  })
  void aPartIsNotTakenForTheWhole(String command, String leftOut) {
    installNotes();
    commit();
    git("sparse-checkout set --no-cone /* !" + leftOut);
    mdm(command).refused("git has not checked out");
  }

  @Test
  void aRenameSaysWhereItCouldNotLook() {
    skill("kiln", "Fire.");
    write("docs/a.md", "See [it](../.claude/skills/kiln/SKILL.md).");
    commit();
    git("sparse-checkout set --cone --sparse-index .claude");
    assertThat(mdm("rename kiln oven").ok().err()).contains("sparse checkout", "not searched");
  }
}
