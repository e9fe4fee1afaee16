package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.testing.Replay;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

/**
 * The first promise: all that a script could use in a release still works. Each file in
 * src/test/resources/released is what one release offered, and is never edited. To record one: mvn
 * test -Dtest=ReleasedInterfaceTest -Dlauncher=PATH -Dreleased.write=COMMIT
 */
class ReleasedInterfaceTest extends Scratch {
  private static final Path RELEASES = Path.of("src/test/resources/released");

  /** Between them, these print every JSON key and give every exit status. */
  private static final List<String> SCRIPT =
      List.of(
          "list",
          "rules list",
          "full_list",
          "describe --scope all",
          "directory",
          "topics",
          "status",
          "validate",
          "validate --strict glaze",
          "validate nothing",
          "edit kiln",
          "review --scorecard",
          "budget",
          "budget --budget 250",
          "conflicts",
          "refs",
          "refs kiln",
          "show kiln",
          "prune",
          "templates",
          "templates reviewer",
          "explain",
          "copy kiln twin",
          "create oven",
          "rename glaze coat",
          "archive twin",
          "restore",
          "restore twin",
          "shard guide.md",
          "assemble guide again.md",
          "validate --write-baseline",
          "search firings",
          "hosts",
          "hosts --link",
          "budget --host codex",
          "disable kiln",
          "enable kiln",
          "pack kiln",
          "pack --marketplace",
          "test kiln --yes --runs 1",
          "add ../up wheel",
          "add ../up nothing",
          "show wheel",
          "sync",
          "sync --check",
          "update");

  /** These run once upstream has changed a line that the user has changed too. */
  private static final List<String> SCRIPT_AFTER_EDITS =
      List.of("update --check", "update wheel", "update --markers");

  private final Set<String> offered = new LinkedHashSet<>();

  @Test
  void everythingThatWasReleasedIsStillOffered() throws IOException {
    noteActions();
    mdm("explain --format json").rows("rules", "id").forEach(id -> offered.add("rule " + id));
    noteJson();
    String release = System.getProperty("released.write");
    if (release != null) {
      Files.write(RELEASES.resolve(release + ".txt"), offered);
    }
    try (Stream<Path> files = Files.list(RELEASES)) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(
                          Files.readAllLines(file).stream().filter(line -> !offered.contains(line)))
                      .as("lost since %s", file)
                      .isEmpty());
    }
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex, Pattern.MULTILINE)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private void noteActions() {
    Set<String> prefixes = new LinkedHashSet<>();
    for (String action :
        matches("^  ([a-z_]+)(?: \\(.*\\))?  +[A-Z]", mdm("--help --verbose").out())) {
      IntStream.rangeClosed(1, action.length())
          .forEach(end -> prefixes.add(action.substring(0, end)));
      for (String line : matches("^  (-\\S+(?: \\S+)*)", mdm(action + " --help").out())) {
        List<String> flags = matches("(?<!\\S)(-[\\w-]+)", line);
        flags.forEach(flag -> offered.add("option " + action + " " + flag));
        matches("(?:\\||--format | (?=[\\w-]+\\|))([a-z-]+)", line)
            .forEach(value -> offered.add("option " + action + " " + flags.get(0) + " " + value));
      }
    }
    for (String prefix : prefixes) {
      offered.add(
          "prefix skill "
              + prefix
              + " "
              + matches("\\[TYPE\\] (\\w+)", mdm("skill " + prefix + " --help").out()).get(0));
      offered.add(
          "prefix "
              + prefix
              + " "
              + matches("\\[TYPE\\] (\\w+)", mdm(prefix + " --help").out()).get(0));
    }
  }

  private void noteJson() {
    skill(
        "kiln",
        "description: " + "Plans firings. ".repeat(20),
        "# Kiln\n\n"
            + "Read `src/a.py` before you start the work. Run /glaze, for the glaze. See"
            + " [it](references/a.md).");
    write(SKILLS + "kiln/references/a.md", "Notes.\n");
    skill("glaze", "name: other\n" + DESCRIPTION, "Run /kiln.");
    // Both releases warned of this name, and --strict needs a warning to fail on.
    write(".mdm.yaml", "rules: {name-mismatch: warning}\n");
    write(SKILLS + "studio.rules.md", "# Studio\n");
    skillAt("~/.claude/skills/kiln");
    write("src/a.py", "print('ramp')\n");
    write("guide.md", "# Guide\n\n## One\n\nA.\n\n## Two\n\nB.\n");
    commit();
    move("src/a.py", "src/b.py");
    commit();
    Replay.install(this);
    writeJson("../triggers.json", "[{'query': 'direct request', 'should_trigger': true}]");
    Scratch upstream = Scratch.in(root.resolve("upstream"));
    upstream.skillAt("skills/wheel");
    upstream.commit();
    link("../up", upstream.project.toString());
    SCRIPT.forEach(this::note);
    replace(fileOf("wheel"), "Lives", "Turns");
    upstream.replace("skills/wheel/SKILL.md", "Lives", "Spins");
    upstream.commit();
    SCRIPT_AFTER_EDITS.forEach(this::note);
  }

  private void note(String line) {
    if (line.startsWith("test")) {
      move("../triggers.json", SKILLS + "kiln/evals/triggers.json");
    }
    Run run = mdm(line + " --format json");
    offered.add("exit " + line + " " + run.status());
    noteKeys("json " + line + " ", JsonParser.parseString(run.out()));
  }

  private void noteKeys(String path, JsonElement value) {
    if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, inner) -> {
                offered.add(path + "." + key);
                noteKeys(path + "." + key, inner);
              });
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> noteKeys(path + "[]", item));
    }
  }
}
