package mdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import mdm.testing.Installed;
import mdm.testing.Scratch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drives mdm on a pseudo-terminal, through a tmux server of the test's own. */
class TerminalIT extends Installed {
  private String tmux(String... words) {
    return exec(Stream.concat(
                Stream.of("tmux", "-u", "-f", "/dev/null", "-S", "../tmux"), Stream.of(words))
            .toArray(String[]::new))
        .ok()
        .out();
  }

  private String screen() {
    return tmux("capture-pane", "-p", "-J").stripTrailing();
  }

  /** Waits until the last line on the screen holds the text. */
  private void at(String prompt) {
    await(
        () -> screen().lines().reduce("", (earlier, last) -> last).contains(prompt),
        () -> "no '" + prompt + "' at the end of:\n" + screen());
  }

  private void sees(String text) {
    await(() -> screen().contains(text), () -> "no '" + text + "' in:\n" + screen());
  }

  private void answer(String prompt, String line) {
    at(prompt);
    tmux("send-keys", "-l", line);
    tmux("send-keys", "Enter");
  }

  @BeforeEach
  void openATerminal() {
    skill("kiln-care", "Go.");
    variables.putAll(
        Map.of("PS1", "[$?]ready ", "SHELL", "/bin/sh", "EDITOR", path("../editor").toString()));
    script(
        "../editor",
        "[ -t 0 ] && [ -t 1 ] || exit 9\nprintf 'Add: '; read -r line; echo \"$line\" >> \"$1\"");
    tmux("new-session", "-d", "-x", "110", "-y", "80", "exec bash --norc --noprofile");
  }

  @AfterEach
  void closeIt() {
    tmux("kill-server");
  }

  @Test
  void guidedCreateChoosesAPatternAndShowsItsCost() {
    skill("kiln-care", "description: Reviews a kiln load. Use when asked to review a load.", "Go.");
    answer("ready", "mdm create");
    sees("15 of 15");
    assertThat(screen()).contains("help me choose", "workflow", "Grades something");
    tmux("send-keys", "Enter");
    answer("lay down steps", "9");
    sees("'9' is neither");
    Stream.of("lay down steps", "knowledge", "fixed shape")
        .forEach(question -> answer(question, ""));
    answer("judge", "y");
    answer("Name", "kiln-care");
    sees("already exists");
    answer("Name", "Kiln Check");
    answer("Use 'kiln-check'?", "");
    answer("partials", "y");
    sees("Tab marks");
    tmux("send-keys", "headl", "Enter");
    answer("reviewed", "a load");
    answer("must stop", "wet clay");
    answer("can wait", "gaps");
    answer("fresh context", "");
    answer("review a load.]", "");
    at("Write");
    assertThat(screen())
        .contains("characters", "of 30,000", "Conflict: none", "Similar:  kiln-care");
    assertThat(list(SKILLS)).containsExactly("kiln-care");
    answer("Write", "");
    answer("editor? [no]", "");
    at("[0]ready");
    assertThat(read(fileOf("kiln-check")))
        .contains("description: Reviews a load", "## Without a user");
    mdm("validate --strict kiln-check").ok();
  }

  @Test
  void guidedCreateTakesAsManyStepsAsAreGivenAndOffersTheEditor() {
    answer("ready", "mdm create firing");
    sees("15 of 15");
    tmux("send-keys", "pipe", "Enter");
    answer("partials", "");
    for (int step = 1; step <= 4; step++) {
      answer("Step " + step, "Ramp " + step + ": heat the kiln");
      answer("after step " + step, "it is hotter");
    }
    answer("Step 5", "");
    answer("only a person", "");
    answer("Description", "");
    answer("Write", "");
    answer("editor? [yes]", "");
    answer("Add:", "Done.");
    at("[0]ready");
    assertThat(read(fileOf("firing")))
        .contains("## Step 4: Ramp 4\n\nHeat the kiln.\n\nGate: it is hotter.")
        .endsWith("Done.\n")
        .doesNotContain("Step 5");
  }

  @Test
  void editPicksAmongMatchesAndCatchesANearMiss() {
    skill("kiln-log", "description: Keeps the diary of firings.", "Go.");
    skill("glaze.mix_batch", "Go.");
    answer("ready", "mdm edit");
    sees("3 of 3");
    tmux("send-keys", "diary");
    sees("1 of 3");
    tmux("send-keys", "Enter");
    answer("Add:", "First.");
    answer("[0]ready", "clear; mdm edit kiln-");
    sees("2 of 3");
    tmux("send-keys", "Down", "Enter");
    answer("Add:", "Second.");
    answer("[0]ready", "mdm edit mix_bacth");
    answer("Did you mean 'glaze.mix_batch'?", "");
    answer("Add:", "Third.");
    at("[0]ready");
    assertThat(read(fileOf("kiln-log"))).endsWith("First.\nSecond.\n");
    assertThat(read(fileOf("glaze.mix_batch"))).endsWith("Third.\n");
  }

  @Test
  void editAsksBeforeItCreatesAndKeepsNothingUnsaved() {
    Map<String, String> before = snapshot(".");
    answer("ready", "mdm edit wedging");
    answer("Create it?", "");
    answer("[2]ready", "EDITOR=true mdm edit wedging");
    answer("Create it?", "y");
    at("[0]ready");
    assertThat(screen()).contains("Nothing was saved");
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void editOffersTheLineThatItBrokeAndNoOlderFault() {
    skill("kiln-care", "See [old](old.md).");
    script(
        "../vim",
        "case $1 in +*) echo \"$1\" > ../line; sed -i '$d' \"$2\";; *) echo '[it](gone.md)' >>"
            + " \"$1\";; esac");
    answer("ready", "EDITOR=" + path("../vim") + " mdm edit kiln-care");
    answer("broke line 5. Go back to it?", "");
    at("[1]ready");
    assertThat(read("../line")).isEqualTo("+5\n");
    assertThat(read(fileOf("kiln-care"))).doesNotContain("gone.md");
  }

  @Test
  void listIsATableUnlessPiped() {
    skill("deploy", "description: Ships it.\ndisable-model-invocation: true", "Go.");
    answer("ready", "mdm ls; mdm ls | sed 's/^/piped /'");
    sees("piped kiln-care");
    assertThat(screen())
        .containsPattern("deploy +manual +project +Ships it.")
        .containsPattern("kiln-care +active +project +Plans")
        .contains("piped deploy\n");
  }

  @Test
  void nothingIsWiderThanSixtyColumns() {
    skill(
        "long-named-skill-for-glazing",
        "description: " + "Glazes stoneware patiently. ".repeat(9),
        "See [it](gone.md), and try the thing with a very long line of words after it.");
    commit();
    tmux("resize-window", "-x", "60", "-y", "900");
    answer(
        "ready",
        "clear; for a in '' --help '--help --verbose' list describe 'search the' 'show long'"
            + " validate 'validate --help' budget conflicts hosts prune refs templates 'review"
            + " --scorecard' explain 'explain ref-moved' 'edit --nothing' 'test kiln' 'create"
            + " --help'; do mdm $a; done; (exit 7)");
    at("[7]ready");
    // tmux joins the lines that it had to break itself.
    assertThat(screen().lines())
        .hasSizeGreaterThan(300)
        .filteredOn(line -> line.stripTrailing().length() > 60 && line.strip().contains(" "))
        .isEmpty();
  }

  @Test
  void addPicksSkillsAsOneTypes() {
    Scratch upstream = Scratch.in(root.resolve("upstream"));
    Stream.of("glaze", "wedge", "trim").forEach(name -> upstream.skillAt("skills/" + name));
    upstream.commit();
    answer("ready", "mdm add " + upstream.project);
    sees("3 of 3");
    tmux("send-keys", "Tab", "wed");
    sees("1 of 3");
    tmux("send-keys", "Tab", "Enter");
    answer("Write 2 skills?", "");
    at("[0]ready");
    assertThat(list(SKILLS)).containsExactly(".mdm-installed", "glaze", "kiln-care", "wedge");
  }

  @Test
  void controlCLeavesNothingBehind() {
    Map<String, String> before = snapshot(".");
    answer("ready", "mdm create fresh --template basic");
    answer("partials", "");
    at("calls for it");
    tmux("send-keys", "half");
    at("half");
    tmux("send-keys", "C-c");
    at("[2]ready");
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void theShellCompletesRemembersAndSurvives() {
    answer("ready", "mdm shell");
    answer("mdm>", "nonsense");
    sees("neither a type nor an action");
    at("mdm>");
    tmux("send-keys", "dropped");
    at("dropped");
    tmux("send-keys", "C-c");
    await(() -> screen().endsWith("mdm>"), this::screen);
    skill("made-meanwhile", "description: Is seen at once", "Go.");
    tmux("send-keys", "desc", "Tab", "made", "Tab", "--form", "Tab", "j", "Tab");
    at("describe made-meanwhile --format json");
    tmux("send-keys", "Enter");
    sees("Is seen at once");
    answer("mdm>", "edit kiln");
    answer("Add:", "From the shell.");
    sees("no problems");
    at("mdm>");
    tmux("send-keys", "Up", "Up");
    at("describe made-meanwhile");
    tmux("send-keys", "C-u", "C-d");
    at("[0]ready");
  }

  @Test
  void editGivesTheEditorTheTerminalAndThenValidates() {
    answer("ready", "mdm sk e kiln");
    answer("Add:", "See [it](gone.md).");
    answer("Go back", "no");
    at("[1]ready");
    assertThat(screen()).contains("error[ref-broken-link]");
  }

  @Test
  void bashCompletesSkillNames() {
    answer("ready", ". '" + prefix() + "/share/bash-completion/completions/mdm'; (exit 7)");
    at("[7]ready");
    tmux("send-keys", "mdm sk ed", "Tab", "ki", "Tab");
    at("mdm sk edit kiln-care");
  }

  @Test
  void pruneGoesThroughTheListsAndRemembersAKeep() {
    Stream.of("one", "three")
        .forEach(
            name -> skill(name, "description: Is " + name + ".", "See [it](" + name + ".md)."));
    skill("two", "See [it](Cones.md).");
    write(SKILLS + "two/cones.md", "Cones.");
    answer("ready", "mdm prune --apply");
    sees("1 of 4");
    answer("(a)rchive", "?");
    sees("mdm restore brings it back");
    answer("(a)rchive", "a");
    sees("repair  three");
    answer("(a)rchive", "e");
    answer("Add:", "Edited.");
    answer("(a)rchive", "k");
    sees("repair  two");
    answer("(f)ix", "f");
    sees("merge?  kiln-care, two");
    answer("(v)iew", "v");
    sees("| See [it](Cones.md).");
    answer("(v)iew", "");
    sees("Keeping three");
    assertThat(read(fileOf("two"))).contains("(cones.md)");
    assertThat(mdm("prune --format json").rows("skills", "verdict", "name"))
        .containsExactly("keep kiln-care", "keep three", "keep two");
  }
}
