package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import mdm.check.rule.Finding;
import mdm.check.rule.Profile;
import mdm.git.Histories;
import mdm.host.View;
import mdm.host.claude.ClaudeCode;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Workspace;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

/** How repairs are put together, and which files they leave alone. */
class FixerTest extends Scratch {
  private static final String UNQUOTED = "description: Plans: firings";

  @Test
  void aFileWhoseEncodingCannotHoldTheFixIsSparedAndTheRestAreFixed() {
    write("src/a.py", "print(1)\n");
    byte[] western = Saved.WINDOWS_1252.bytes(text(DESCRIPTION, "Café: read `src/a.py`."));
    write(fileOf("kiln"), western);
    skill("oven", "Read `src/a.py`.");
    commit();
    move("src/a.py", "src/窯.py");
    commit();
    assertThat(mdm("validate --fix").exits(1).err())
        .contains("not fixing " + fileOf("kiln"), "cannot hold the new text");
    assertThat(bytes(fileOf("kiln"))).isEqualTo(western);
    assertThat(read(fileOf("oven"))).contains("`src/窯.py`");
  }

  /** No command can be stopped between its check and its repair, so this calls the fixer itself. */
  @Test
  void aFileThatIsSavedBetweenTheCheckAndTheRepairIsRefused() {
    skill("kiln", UNQUOTED, "Go.");
    Checker.Result checked = validate();
    Function<Plan, List<Finding>> savedMeanwhile =
        draft -> {
          skill("kiln", "license: MIT\n" + UNQUOTED, "Go.");
          return checked.findings();
        };
    assertThatThrownBy(() -> Fixer.plan(checked.selection(), false, savedMeanwhile))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(fileOf("kiln") + " changed while mdm was working");
  }

  private Checker.Result validate() {
    Disk disk = new Disk();
    Environment environment = new Environment(project, Map.copyOf(variables));
    ClaudeCode host = new ClaudeCode();
    Workspace workspace = Workspace.open(host, environment, disk, null, warning -> {});
    Checker.Request request =
        new Checker.Request(
            new View(host, workspace, DocType.SKILL, Set.of()),
            List.of(),
            Profile.of(workspace.settings()),
            null,
            false,
            new RuleChoice(List.of(), List.of(), List.of()));
    return new Checker(request, new Histories(disk, environment, warning -> {}, false)).validate();
  }

  @Test
  void everyKindOfRepairToOneFileIsMadeAndCounted() {
    write(SKILLS + "kiln/skill.md", Saved.BOM.bytes(text(UNQUOTED, "Go.")));
    assertThat(mdm("validate --fix").ok().err()).contains("Fixed 3 ");
    assertThat(list(SKILLS + "kiln")).containsExactly("SKILL.md");
    assertThat(read(fileOf("kiln"))).isEqualTo(text("description: \"Plans: firings\"", "Go."));
  }

  @Test
  void aGuessWaitsForUnsafeFixes() {
    byte[] western = Saved.WINDOWS_1252.bytes(text(DESCRIPTION, "Café."));
    write(fileOf("kiln"), western);
    mdm("validate --fix");
    assertThat(bytes(fileOf("kiln"))).isEqualTo(western);
    assertThat(mdm("validate --fix --unsafe-fixes").ok().err()).contains("Fixed 1 ");
    assertThat(read(fileOf("kiln"))).contains("Café.");
  }

  @Test
  void aSkillThatIsLinkedFromOutsideIsNamedAndLeft() {
    write("../org/kiln/SKILL.md", text(UNQUOTED, "Go."));
    link(SKILLS + "kiln", path("../org/kiln").toString());
    git("init -q");
    assertThat(mdm("validate --fix").err()).contains("not fixing", "outside this project");
    assertThat(read(fileOf("kiln"))).isEqualTo(text(UNQUOTED, "Go."));
  }
}
