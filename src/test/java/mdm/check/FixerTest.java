package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Profile;
import mdm.check.rules.file.FileBom;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.git.Histories;
import mdm.host.View;
import mdm.host.claude.ClaudeCode;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Workspace;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How repairs are put together, and which files they leave alone. */
class FixerTest extends Scratch {
  private static final String UNQUOTED = "description: Plans: firings";

  private final List<String> warnings = new ArrayList<>();
  private int rounds;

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
    Checker.Result checked = checker().validate();
    Function<Plan, List<Finding>> savedMeanwhile =
        draft -> {
          skill("kiln", "license: MIT\n" + UNQUOTED, "Go.");
          return checked.findings();
        };
    assertThatThrownBy(() -> Fixer.plan(checked.selection(), false, savedMeanwhile))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(fileOf("kiln") + " changed while mdm was working");
  }

  private Checker checker() {
    Disk disk = new Disk();
    Environment environment = new Environment(project, Map.copyOf(variables));
    ClaudeCode host = new ClaudeCode();
    Workspace workspace = Workspace.open(host, environment, disk, null, warnings::add);
    Checker.Request request =
        new Checker.Request(
            new View(host, workspace, DocType.SKILL, Set.of()),
            List.of(),
            Profile.of(workspace.settings()),
            null,
            false,
            new RuleChoice(List.of(), List.of(), List.of()));
    return new Checker(request, new Histories(disk, environment, warnings::add, false));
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

  /**
   * The body of a skill once the fixer has applied each "old>new" for as long as it finds the old
   * text. Real rules take care not to clash, so these stand for a rule with a fault.
   */
  private String fixed(String body, String... swaps) {
    skill("kiln", body);
    Plan plan =
        Fixer.plan(checker().validate().selection(), false, draft -> findAll(draft, swaps)).plan();
    Document result = kilnAfter(plan);
    return result.body().of(result.text()).strip();
  }

  private Document kilnAfter(Plan plan) {
    return Document.read(plan.preview(), path(fileOf("kiln")), Limits.SKILL_BYTES);
  }

  private List<Finding> findAll(Plan draft, String... swaps) {
    rounds++;
    Document kiln = kilnAfter(draft);
    List<Finding> found = new ArrayList<>();
    Findings findings =
        new Findings(new FileBom(), "kiln", kiln, (document, finding) -> found.add(finding));
    for (String swap : swaps) {
      String[] sides = swap.split(">");
      int start = kiln.text().indexOf(sides[0]);
      if (start >= 0) {
        Span span = new Span(start, start + sides[0].length());
        findings.at(span).fix(Fix.certain(new Edit(span, sides[1]))).report(swap);
      }
    }
    return found;
  }

  @ParameterizedTest
  @CsvSource({
    "A B, A>X, B>Y, X Y, 2",
    "A B, B>Y, A>X, X Y, 2",
    "AB, A>X, B>Y, XY, 3",
    "AB, B>Y, A>X, XY, 3",
    "ABC, BC>Y, AB>X, AY, 2",
    "ABC, AB>X, A>Y, XC, 2",
    "A, A>B, B>C, C, 3"
  })
  void repairsThatMeetAreMadeInTurn(
      String body, String first, String second, String result, int checks) {
    assertThat(fixed(body, first, second)).isEqualTo(result);
    assertThat(rounds).isEqualTo(checks);
  }

  @Test
  void aRepairThatNeverSettlesIsGivenUp() {
    assertThat(fixed("A", "A>A+")).isEqualTo("A" + "+".repeat(10));
  }

  @Test
  void aRepairMayChangeTheLinkThatItEditsAndNoOther() {
    write(SKILLS + "kiln/a.md", "");
    write(SKILLS + "kiln/b.md", "");
    assertThat(fixed("See [it](a.md).", "a.md>b.md")).isEqualTo("See [it](b.md).");
    assertThat(warnings).isEmpty();
    assertThat(fixed("See [it](a.md).", "[it]>it")).isEqualTo("See [it](a.md).");
    assertThat(warnings).singleElement().asString().contains("'a.md'", "would no longer lead");
  }

  @Test
  void aFileThatIsSparedIsNotTriedAgainWhileOthersAreFixed() {
    skill("kiln", "name: &n oven\n" + DESCRIPTION + "\nlicense: *n", "Go.");
    skill("pot", UNQUOTED, "Go.");
    assertThat(checker().fix(true).fixed()).isOne();
    assertThat(warnings).singleElement().asString().contains("not fixing " + fileOf("kiln"));
  }
}
