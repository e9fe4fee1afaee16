package mdm.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.document.yaml.Yaml;
import mdm.io.Json;
import mdm.testing.Scratch;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * mdm against what the real Claude Code answered. src/conformance/ask.py records those answers, and
 * describes the files of a case.
 */
class ConformanceTest extends Scratch {
  private static final Pattern RUN = Pattern.compile("«(\\d+) × (.*?)»");
  private static final Pattern HOSTS_OWN = Pattern.compile("(.*): «host's (\\d+)»");

  private static Json recorded(String file) {
    return io(() -> Json.parse(Files.readString(Path.of("src/test/resources/conformance", file))));
  }

  private static String expand(String text) {
    return RUN.matcher(text)
        .replaceAll(
            run -> Matcher.quoteReplacement(run.group(2).repeat(Integer.parseInt(run.group(1)))));
  }

  private static List<String> listing(Json budget) {
    return budget.children("skills").stream()
        .filter(skill -> !skill.string("listed").orElseThrow().equals("hidden"))
        .map(
            skill ->
                skill.string("command").orElseThrow()
                    + skill.string("alias").map(alias -> " (" + alias + ")").orElse("")
                    + skill.string("text").map(text -> ": " + text).orElse(""))
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> headers() {
    List<Json> cases = recorded("headers.json").children("cases");
    assertThat(cases).hasSizeGreaterThan(200);
    IntStream.range(0, cases.size())
        .forEach(
            n ->
                write(
                    fileOf("s%04d".formatted(n)),
                    expand(cases.get(n).string("text").orElseThrow())));
    Map<String, String> listed =
        listing(mdm("budget --budget 9000000 --format json").json()).stream()
            .collect(Collectors.toMap(line -> line.substring(0, 5), line -> line.substring(5)));
    return IntStream.range(0, cases.size())
        .mapToObj(
            n ->
                DynamicTest.dynamicTest(
                    "header " + n,
                    () -> {
                      Json given = cases.get(n);
                      String answer =
                          given.string("answer").map(ConformanceTest::expand).orElse(null);
                      var ours =
                          assertThat(listed.get("s%04d".formatted(n)))
                              .as(Yaml.quoted(given.string("text").orElseThrow()));
                      // A known difference stays on the record until it is mended.
                      if (given.flag("mdm_differs").orElse(false)) {
                        ours.isNotEqualTo(answer);
                      } else {
                        ours.isEqualTo(answer);
                      }
                    }));
  }

  static Stream<Named<Json>> projects() {
    return recorded("projects.json").children("cases").stream()
        .map(each -> Named.of(each.string("name").orElseThrow(), each));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void project(Json given) {
    Json files = given.child("files");
    for (String name : files.keys()) {
      String content = files.string(name).orElseThrow();
      if (name.equals(".git")) {
        git("init -q");
      } else if (content.startsWith("-> ")) {
        link(name, content.substring(3));
      } else {
        write(name, expand(content).replace("$ROOT", root.toString()));
      }
    }
    given
        .child("variables")
        .keys()
        .forEach(name -> variables.put(name, given.child("variables").string(name).orElseThrow()));
    Json budget =
        mdm("budget --format json -C "
                + given.string("start").orElse(".")
                + given.string("model").map(model -> " --model " + model).orElse(""))
            .json();
    Map<String, Integer> others =
        budget.children("others").stream()
            .collect(
                Collectors.toMap(
                    other -> other.string("command").orElseThrow(),
                    other -> other.integer("cost", 0)));
    List<String> skills = new ArrayList<>();
    for (String line : given.strings("answer")) {
      String name = line.split(": ", 2)[0];
      Integer cost = others.remove(name);
      Matcher own = HOSTS_OWN.matcher(line);
      if (cost == null) {
        skills.add(expand(line));
      } else if (!line.equals(name)) {
        assertThat(cost)
            .as(name)
            .isEqualTo(
                own.matches()
                    ? name.length() + 4 + Integer.parseInt(own.group(2))
                    : 2 + line.replace("\n", "").length());
      }
    }
    assertThat(others).isEmpty();
    assertThat(listing(budget)).containsExactlyInAnyOrderElementsOf(skills);
  }

  @Test
  void theFactsAreOfTheVersionThatWasAsked() {
    assertThat(mdm("budget --format json").json().string("bundled_source").orElseThrow())
        .endsWith(recorded("headers.json").string("host").orElseThrow())
        .endsWith(recorded("projects.json").string("host").orElseThrow());
  }
}
