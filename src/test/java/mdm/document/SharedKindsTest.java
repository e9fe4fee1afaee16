package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command goes by FileKinds, but for the differences that are meant. */
class SharedKindsTest extends Scratch {
  private List<String> review(String rule) {
    return mdm("review --format json --select " + rule).rows("findings", "message");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RELEASE-NOTES.md", "RELEASE_NOTES.md", "CHANGE_LOG.md"})
  void renameSparesAChangelogAndNotCodeOfSuchAName(String changelog) {
    skill("kiln", "Fire.");
    write(changelog, "Added `.claude/skills/kiln/SKILL.md`.\n");
    write("history.py", "open('.claude/skills/kiln/SKILL.md')\n");
    commit();
    mdm("rename kiln forge").ok();
    assertThat(read(changelog)).contains("skills/kiln/");
    assertThat(read("history.py")).contains("skills/forge/");
  }

  @Test
  void aSkillInAScaffoldIsASampleButOneMayHaveThatName() {
    skillAt("skills/scaffold");
    skillAt("boilerplate/skills/oven");
    assertThat(mdm("describe --format json").rows("skills", "name")).containsExactly("scaffold");
  }

  @ParameterizedTest
  @CsvSource({"fire.php, 1", "fire.py, 1", "fire.ps1, 0", "fire.zsh, 0", "samples/fire.py, 0"})
  void onlyAUnixScriptThatIsForRunningNeedsAShebang(String name, int findings) {
    skill("kiln", "Run `./scripts/" + name + " --slow`.");
    write(SKILLS + "kiln/scripts/" + name, "fire\n");
    assertThat(review("script-no-shebang")).hasSize(findings);
  }

  @ParameterizedTest
  @CsvSource({"bash title=Fire, 1, 1", "fish, 1, 1", "console, 0, 1", "powershell, 0, 0"})
  void aShellFenceHoldsCommands(String info, int machinePaths, int unrunnable) {
    skill("kiln", "```" + info + "\n./scripts/a.sh /Users/potter/cones.md\n```");
    write(SKILLS + "kiln/scripts/a.sh", "#!/bin/sh\n");
    assertThat(review("style-machine-path")).hasSize(machinePaths);
    assertThat(review("script-not-executable")).hasSize(unrunnable);
  }

  @Test
  void anyUncitedScriptOrOwnPageIsNamedButNoChangelog() {
    skill("kiln", "Fire.");
    Stream.of(
            "scripts/main.rb",
            "references/setup.md",
            "references/release_notes.md",
            "references/README-zh.md")
        .forEach(path -> write(SKILLS + "kiln/" + path, "x\n"));
    assertThat(review("style-uncited-file"))
        .singleElement()
        .asString()
        .contains("cites references/setup.md, scripts/main.rb, so");
  }

  @ParameterizedTest
  @CsvSource({"setup.md, error", "GEMINI.md, info"})
  void aStockPagesBareNameLeadsNowhere(String page, String level) {
    skill("kiln", "Read " + page + " first.");
    write(SKILLS + "kiln/" + page, "<<<<<<< a\nx\n=======\ny\n>>>>>>> b\n");
    assertThat(findings("--select=body")).containsExactly(level + " body-conflict-marker 1");
  }

  @ParameterizedTest
  @CsvSource({"RELEASE_NOTES.md, false", "README.md, false", "main.go, true", "agents.py, true"})
  void onlyAFileThatSeldomChangesCanDrift(String name, boolean drifts) {
    skill("kiln", "Follow `src/" + name + "` closely.");
    for (int month = 1; month <= 4; month++) {
      write("src/" + name, "version " + month);
      commit("2026-0" + month + "-01");
    }
    assertThat(mdm("prune --format json --as-of 2026-09-30").ok().out().contains("changed 3 times"))
        .isEqualTo(drifts);
  }

  @Test
  void anyScriptCanLoseAFlag() {
    skill("kiln", "```bash\ntools/fire.bash --cone 6 --soak 20 --vent\n```");
    write("tools/fire.bash", "source options.bash\nadd --cone\nadd --soak\nadd --vent\n");
    commit();
    write("tools/fire.bash", "source options.bash\nadd --cone\n");
    write("tools/options.bash", "add --vent\n");
    commit();
    assertThat(mdm("prune --format json").ok().out())
        .contains("lost the flag `--soak`")
        .doesNotContain("`--vent`");
  }

  @Test
  void aStockNameAloneShowsNoMove() {
    write("kiln/Cargo.toml", "name = 'kiln'\n");
    skill("kiln", "Edit [the manifest](../../../kiln/Cargo.toml).");
    commit();
    remove("kiln");
    write("glaze/Cargo.toml", "edition = 2021\n");
    commit();
    assertThat(finding().string("rule")).contains("ref-deleted");
  }
}
