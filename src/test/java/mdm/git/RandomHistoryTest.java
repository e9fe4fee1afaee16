package mdm.git;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded random histories, made by real git. Each file's text says which file it is, so git itself
 * can tell where any file is now.
 */
class RandomHistoryTest extends Scratch {
  private static final int SEEDS = Integer.getInteger("seeds", 12);
  private static final List<String> PATHS =
      Stream.of("", "src/", "docs/", "src/deep/")
          .flatMap(folder -> Stream.of("a.md", "b.md", "c.md").map(folder::concat))
          .toList();
  private static final List<String> LIBRARIES =
      List.of(".claude/skills", "skills", "tools/agent/skills", "src/skills");

  private Random random;
  private String library;
  private int files;

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private List<String> paths(boolean taken) {
    return PATHS.stream().filter(path -> Files.exists(path(path)) == taken).toList();
  }

  private void addAFile() {
    int id = files++;
    write(
        any(paths(false)),
        IntStream.range(0, 8)
            .mapToObj(n -> "file-" + id + "-says line " + n + "\n")
            .collect(joining()));
  }

  private String idOf(String path) {
    return read(path).split(" ")[0];
  }

  private void changeAFile() {
    String path = paths(true).size() < 2 || paths(false).isEmpty() ? null : any(paths(true));
    int choice = random.nextInt(10);
    if (path == null || choice < 2) {
      if (!paths(false).isEmpty()) {
        addAFile();
      }
    } else if (choice < 7) {
      String to = any(paths(false));
      move(path, to);
      write(to, read(to) + (choice < 4 ? idOf(to) + " edit " + random.nextInt() + "\n" : ""));
    } else if (choice < 8) {
      remove(path);
    } else if (choice < 9) {
      move(path, "scratch/" + random.nextInt(1000) + ".md");
    } else {
      String over = any(paths(true));
      if (!over.equals(path)) {
        remove(over);
        move(path, over);
      }
    }
  }

  /** Both sides change files, and a conflict is settled by keeping ours. */
  private void merge() {
    git("checkout -q -B side");
    changeAFile();
    commit();
    git("checkout -q main");
    changeAFile();
    commit();
    if (exec(
                "git",
                "-c",
                "user.name=T",
                "-c",
                "user.email=t@example.invalid",
                "merge",
                "-q",
                "--no-edit",
                "side")
            .status()
        != 0) {
      git("merge --abort");
      git("merge -q --no-edit -s ours side");
    }
  }

  private void grow(int steps) {
    for (int step = 0; step < steps; step++) {
      int choice = random.nextInt(10);
      if (choice == 0) {
        String to = any(LIBRARIES);
        if (!to.equals(library)) {
          remove(to);
          move(library, to);
          library = to;
        }
      } else if (choice < 3) {
        merge();
      } else {
        changeAFile();
      }
      commit();
    }
  }

  private void begin(int seed) {
    random = new Random(seed);
    library = any(LIBRARIES);
    git("init -q");
    write(".git/info/exclude", "scratch/\n");
    IntStream.range(0, 6).forEach(n -> addAFile());
    skillAt(library + "/other");
    commit();
  }

  private String up() {
    return "../".repeat(library.split("/").length + 1);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aFixNeverLeadsToAnotherFileAndIsTheSameInAnyCheckout(int seed) {
    begin(seed);
    grow(2);
    List<String> cited = paths(true);
    List<String> ids = cited.stream().map(this::idOf).toList();
    List<String> lines =
        cited.stream()
            .map(
                path ->
                    path.contains("/") && random.nextBoolean()
                        ? "Read `" + path + "`."
                        : "Read [it](" + up() + path + ").")
            .toList();
    write(library + "/kiln/SKILL.md", text(DESCRIPTION, String.join("\n", lines)));
    commit();
    grow(7);
    git("clone -q . ../pottery");
    String file = library + "/kiln/SKILL.md";
    mdm("validate --fix --dir " + library);
    mdm("-C ../pottery validate --fix --dir " + library);
    assertThat(read("../pottery/" + file)).isEqualTo(read(file));
    List<String> fixed = read(file).lines().skip(3).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!fixed.get(i).equals(lines.get(i))) {
        String address = fixed.get(i).replaceAll("^Read (`|\\[it\\]\\()|[`)]\\.$", "");
        Path target =
            fixed.get(i).contains("`")
                ? path(address)
                : path(file).resolveSibling(address).normalize();
        assertThat(exec("git", "grep", "-l", ids.get(i)).lines())
            .as("%s became %s", lines.get(i), fixed.get(i))
            .contains(project.relativize(target).toString());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRenameAndItsReverseRestoreEveryByte(int seed) {
    begin(seed);
    grow(3);
    String folder = library + "/kiln";
    write(
        folder + "/SKILL.md",
        text(
            "name: " + any(List.of("kiln", "'kiln'", "\"kiln\" # mine")) + "\n" + DESCRIPTION,
            "See [a](./references/a.md) and [it](../kiln/SKILL.md)."));
    write(folder + "/references/a.md", "# A\n");
    link(".cursor/skills/kiln", "../../" + folder);
    for (String citer :
        List.of(
            library + "/other/SKILL.md", "AGENTS.md", "docs/guide.md", "src/run.py", "ci.yml")) {
      String near = path(citer).getParent().relativize(path(folder)).toString();
      List<String> forms =
          List.of(
              "`" + folder + "/SKILL.md`",
              "[kiln](" + near + "/SKILL.md)",
              "[x](<" + near + "/./references/a.md#a>)",
              "\"./" + folder + "/\"",
              "${CLAUDE_PROJECT_DIR}/" + folder + "/references/a.md:1",
              "Run /kiln.",
              "the `kiln` skill",
              "a kiln, kilns and /kiln-two",
              ".cursor/skills/kiln/SKILL.md",
              "@" + folder + "/SKILL.md");
      String text =
          Stream.generate(() -> any(forms))
              .limit(5)
              .collect(joining("\n\n", "", "\n\n" + forms.get(0) + "\n"));
      write(
          citer,
          any(List.of(Saved.values()))
              .bytes(citer.endsWith("SKILL.md") ? text(DESCRIPTION, text) : text));
    }
    commit();
    mdm("rename kiln big-oven --dir " + library).ok();
    git("add -A");
    assertThat(exec("git", "grep", "-E", "skills/kiln|\\./kiln/").out()).isEmpty();
    assertThat(mdm("validate --format json --dir " + library).rows("findings", "rule"))
        .noneMatch(rule -> rule.startsWith("ref-"));
    mdm("rename big-oven kiln --dir " + library).ok();
    git("add -A");
    assertThat(git("status --porcelain")).isEmpty();
  }
}
