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
    answer("ready", "mdm create");
    answer("Name", "kiln-care");
    sees("already exists");
    answer("Name", "kiln-check");
    answer("fixed shape", "");
    answer("judge", "y");
    answer("[reviewer]", "");
    answer("Description", "Checks firings: all of them! Use when loading the kiln.");
    answer("reviewed", "a load");
    answer("must stop", "wet clay");
    answer("can wait", "gaps");
    answer("fresh context", "");
    at("Write");
    assertThat(screen())
        .contains("costs 69 characters", "of 30,000", "Conflict: none", "Similar:  kiln-care");
    assertThat(list(SKILLS)).containsExactly("kiln-care");
    answer("Write", "");
    at("[0]ready");
    mdm("validate --strict kiln-check").ok();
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
    assertThat(list(SKILLS)).containsExactly("glaze", "kiln-care", "wedge");
  }

  @Test
  void controlCLeavesNothingBehind() {
    Map<String, String> before = snapshot(".");
    answer("ready", "mdm create fresh --template basic");
    at("Description");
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
