package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** --since and --staged report the difference between two full runs. */
class SinceTest extends Scratch {
  private static final List<String> FOLDERS = List.of("src/", "src/heat/", "tools/parts/");
  private static final List<String> NAMES = List.of("Ramp", "Cone", "Shelf", "Damper");
  private static final List<String> PAGES =
      List.of(fileOf("kiln"), fileOf("glaze"), "CLAUDE.md", "src/AGENTS.md");

  private Random random;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 12));
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static String source(String name) {
    return "class %1$sBuilder:\n  def set_%1$s(self): pass\n".formatted(name);
  }

  private String mention() {
    String name = any(NAMES);
    String path = any(FOLDERS) + name + ".py";
    return any(
        List.of(
            "Read `" + path + "`.",
            "Read `" + name + ".py`.",
            "Read `heat/" + name + ".py`.",
            "Read [it](/" + path + ").",
            "```sh\npython3 " + path + "\n```",
            "Call `" + name + "Builder`."));
  }

  private void change() {
    String name = any(NAMES);
    String file = any(FOLDERS) + name + ".py";
    String other = any(FOLDERS) + name + ".py";
    String page = any(PAGES);
    int choice = random.nextInt(6);
    if (choice < 2) {
      write(page, read(page) + "\n" + mention() + "\n");
    } else if (!Files.exists(path(file))) {
      write(file, source(name));
    } else if (choice == 2) {
      write(file, "pass # " + name + "\n");
    } else if (choice == 3 || Files.exists(path(other))) {
      remove(file);
    } else {
      move(file, other);
    }
  }

  private void changes(int count) {
    IntStream.range(0, count).forEach(unused -> change());
  }

  private List<String> faults(String options) {
    return mdm("validate --format json " + options)
        .rows("findings", "severity", "file", "target")
        .stream()
        .filter(row -> !row.startsWith("info "))
        .map(row -> row.substring(row.indexOf(' ') + 1))
        .toList();
  }

  private List<String> faultsBut(List<String> old) {
    List<String> news = new ArrayList<>(faults(""));
    old.forEach(news::remove);
    return news;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void reportsWhatTwoFullRunsDifferIn(int seed) {
    random = new Random(seed);
    NAMES.forEach(name -> write(any(FOLDERS) + name + ".py", source(name)));
    for (String page : PAGES) {
      String body = String.join("\n\n", mention(), mention(), mention(), mention()) + "\n";
      write(page, page.startsWith(SKILLS) ? text(DESCRIPTION, body) : body);
    }
    commit();
    changes(6);
    commit();
    git("branch base");
    List<String> atBase = faults("");
    changes(6);
    commit();
    List<String> atHead = faults("");
    assertThat(faults("--since base")).containsExactlyInAnyOrderElementsOf(faultsBut(atBase));

    changes(6);
    git("add -A");
    List<String> sinceHead = faultsBut(atHead);
    List<String> staged = faults("");
    assertThat(faults("--since HEAD")).containsExactlyInAnyOrderElementsOf(sinceHead);
    assertThat(faults("--since base")).containsExactlyInAnyOrderElementsOf(faultsBut(atBase));

    changes(4);
    assertThat(faults("--staged")).containsExactlyInAnyOrderElementsOf(staged);
    assertThat(faults("--staged --since HEAD")).containsExactlyInAnyOrderElementsOf(sinceHead);
  }

  @Test
  void reportsAShortPathAndANameThatTheChangeBroke() {
    write("tests/Kiln.Tests/Helpers/Ramp.cs", "class Ramp {}\n");
    write("door.go", "func OpenDoor() {}\n");
    skill("kiln", "The tests live in `tests/Kiln.Tests/`. See `Helpers/Ramp.cs` and `OpenDoor`.");
    write("tests/Kiln.Tests/Other.cs", "");
    commit();
    remove("tests/Kiln.Tests/Helpers");
    write("door.go", "package door\n");
    commit();
    assertThat(faults("--since HEAD^"))
        .containsExactly(fileOf("kiln") + " Helpers/Ramp.cs", fileOf("kiln") + " OpenDoor");
    assertThat(faults("--since HEAD")).isEmpty();
  }
}
