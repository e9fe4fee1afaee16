package mdm.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mdm.check.rule.Rule;
import mdm.check.rules.Rules;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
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

  private static String table(List<Option> options, Syntax action) {
    return options.isEmpty()
        ? ""
        : "\n| Option | Meaning |\n|---|---|\n"
            + options.stream()
                .map(
                    option ->
                        "| `"
                            + HelpCommand.spelling(option, action).replace("|", "\\|")
                            + "` | "
                            + option.help
                            + " |\n")
                .collect(joining());
  }

  @Test
  void theCommandReferenceMatchesHelp() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "\n## Options of every action\n" + table(Syntax.COMMON, new HelpCommand().syntax()));
    for (String word : Commands.WORDS) {
      Syntax action = Commands.named(word).syntax();
      HelpCommand.Page page = HelpCommand.Page.of(Commands.named(word));
      List<Option> own =
          action.options().stream()
              .filter(
                  option ->
                      !Syntax.COMMON.contains(option)
                          && (option != Option.FORMAT || action.formats().size() > 1))
              .toList();
      text.append(
          "\n## %s\n\n%s\n%s\n```sh\n%s\n```\n"
              .formatted(
                  word + (action.arguments().isEmpty() ? "" : " `" + action.arguments() + "`"),
                  (page.summary() + ". " + page.detail()).strip(),
                  table(own, action),
                  String.join("\n", page.examples())));
    }
    assertEndsWith("commands.md", text.toString());
  }

  @Test
  void theRuleReferenceMatchesExplain() throws IOException {
    assertEndsWith(
        "rules.md",
        Rules.all().stream()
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
