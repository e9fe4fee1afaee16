package mdm.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mdm.check.Rule;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

/** The reference pages are made from the code. With -Ddocs.write, this test writes them. */
class DocsTest extends Scratch {
  private static final String MARK =
      "<!-- The rest is generated: mvn test -Dtest=DocsTest -Ddocs.write -->\n";

  private static void assertEndsWith(String page, String generated) throws IOException {
    Path file = Path.of("docs", page);
    String text = Files.readString(file);
    assertThat(text).contains(MARK);
    String expected = text.substring(0, text.indexOf(MARK)) + MARK + generated;
    if (Boolean.getBoolean("docs.write")) {
      Files.writeString(file, expected);
    }
    assertThat(Files.readString(file)).as("%s has drifted; %s", file, MARK).isEqualTo(expected);
  }

  private static String table(List<Option> options, Action action) {
    return options.isEmpty()
        ? ""
        : "\n| Option | Meaning |\n|---|---|\n"
            + options.stream()
                .map(
                    option ->
                        "| `"
                            + Help.spelling(option, action).replace("|", "\\|")
                            + "` | "
                            + option.help
                            + " |\n")
                .collect(joining());
  }

  @Test
  void theCommandReferenceMatchesHelp() throws IOException {
    StringBuilder text =
        new StringBuilder("\n## Options of every action\n" + table(Action.COMMON, Action.HELP));
    Help.pages()
        .forEach(
            (action, page) ->
                text.append("\n## ")
                    .append(
                        (action.word() + (action.usage.isEmpty() ? "" : " `" + action.usage + "`")))
                    .append("\n\n")
                    .append((page.summary() + ". " + page.detail()).strip())
                    .append('\n')
                    .append(
                        table(
                            action.options().stream()
                                .filter(
                                    option ->
                                        !Action.COMMON.contains(option)
                                            && (option != Option.FORMAT
                                                || action.formats().size() > 1))
                                .toList(),
                            action))
                    .append("\n```sh\n")
                    .append(String.join("\n", page.examples()))
                    .append("\n```\n"));
    assertEndsWith("commands.md", text.toString());
  }

  @Test
  void theRuleReferenceMatchesExplain() throws IOException {
    assertEndsWith(
        "rules.md",
        Stream.of(Rule.values())
            .map(Rule::family)
            .distinct()
            .map(
                family ->
                    "\n## "
                        + family
                        + "\n\n"
                        + mdm("explain --format markdown", family + "-*").ok().out())
            .collect(joining()));
  }

  @Test
  void theManualHasNoBrokenLink() {
    exec(
            "cp",
            "-R",
            Path.of("docs").toAbsolutePath().toString(),
            Path.of("README.md").toAbsolutePath().toString(),
            ".")
        .ok();
    write("skills-sample/.keep", "");
    String[] pages =
        Stream.concat(Stream.of("README.md"), list("docs").stream().map(name -> "docs/" + name))
            .filter(name -> name.endsWith(".md"))
            .toArray(String[]::new);
    assertThat(mdm("validate --format json", pages).rows("findings", "rule", "file", "target"))
        .noneMatch(row -> row.matches("ref-(broken-link|heading).*"));
  }
}
