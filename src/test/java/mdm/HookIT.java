package mdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mdm.testing.Installed;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hooks of .pre-commit-hooks.yaml, under the real pre-commit. */
class HookIT extends Installed {
  private Run commitAll() {
    git("add -A");
    return exec(
        "git",
        "-c",
        "user.name=Tester",
        "-c",
        "user.email=tester@example.invalid",
        "commit",
        "-qm",
        "change");
  }

  @ParameterizedTest
  @CsvSource({"mdm-validate, 1", "mdm-validate-new, 0"})
  void stopsACommitThatMovesWhatASkillCites(String hook, int statusWithAnOldFault) {
    Scratch hooks = Scratch.in(root.resolve("hooks"));
    hooks.exec("cp", Path.of(".pre-commit-hooks.yaml").toAbsolutePath().toString(), ".").ok();
    write(
        ".pre-commit-config.yaml",
        "repos:\n- {repo: '%s', rev: '%s', hooks: [{id: %s}]}\n"
            .formatted(hooks.project, hooks.commit(), hook));
    skill("kiln", "Read `src/a.py`.");
    skill("old", "See [it](gone.md).");
    write("src/a.py", "print(1)\n");
    commit();
    sh("pre-commit install").ok();
    write("notes.txt", "");
    commitAll().exits(statusWithAnOldFault);
    remove(SKILLS + "old");
    git("mv src/a.py src/b.py");
    assertThat(commitAll().exits(1).err()).contains("ref-moved", "src/b.py");
    sh("mdm validate --fix").ok();
    commitAll().ok();
  }
}
