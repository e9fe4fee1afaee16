package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.library.DocType;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GrammarTest extends Scratch {
  /** Released order. Append to it; never reorder it. */
  private static final List<String> TYPES = List.of("skill", "rules", "research", "blog", "story");

  private static final List<String> ACTIONS =
      List.of(
          ("list full_list describe directory edit topics copy create validate shard assemble"
                  + " budget conflicts refs show review report rename prune archive restore templates"
                  + " explain shell completion help status add update sync hosts enable disable pack"
                  + " test search hook")
              .split(" "));

  static List<String> actions() {
    return Commands.WORDS;
  }

  private static String first(List<String> names, String prefix) {
    return names.contains(prefix)
        ? prefix
        : names.stream().filter(name -> name.startsWith(prefix)).findFirst().orElse("");
  }

  private static List<String> prefixes(List<String> names) {
    return names.stream()
        .flatMap(
            name -> IntStream.rangeClosed(1, name.length()).mapToObj(end -> name.substring(0, end)))
        .toList();
  }

  private static String choice(String... words) {
    Grammar.Choice choice = Grammar.choose(List.of(words), () -> DocType.BUILT_IN);
    return choice.type() + " " + (choice.action() == null ? "" : choice.action());
  }

  @Test
  void pinsEveryPrefix() {
    assertThat(Commands.WORDS).isEqualTo(ACTIONS);
    for (String type : prefixes(TYPES)) {
      for (String action : prefixes(ACTIONS)) {
        assertThat(choice(type, action.toUpperCase(Locale.ROOT)))
            .isEqualTo(first(TYPES, type) + " " + first(ACTIONS, action));
      }
    }
    for (String word : prefixes(ACTIONS)) {
      assertThat(choice(word))
          .isEqualTo(
              first(TYPES, word).isEmpty()
                  ? "skill " + first(ACTIONS, word)
                  : first(TYPES, word) + " ");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sk, l, skill list",
    "BL, e, blog edit",
    "s, c, skill copy",
    "re, d, research describe",
    "r, full-list, rules full_list",
    "st, sh, story shard"
  })
  void readsWhatPeopleType(String type, String action, String expected) {
    assertThat(choice(type, action)).isEqualTo(expected);
  }

  @Test
  void suggestsTheWordThatWasMeant() {
    mdm("valdiate").refused("did you mean 'validate'?");
    mdm("skill lsit").refused("did you mean 'list'?");
    mdm("validate --stirct").refused("did you mean '--strict'?");
    mdm("list --format sarif").refused("text, json");
    mdm("rename one").refused("OLD NEW");
    mdm("validate --dir").refused("--dir");
  }

  @Test
  void takesOptionsBeforeAndAfterTheAction() {
    skillAt("sub/all/kiln");
    assertThat(mdm("-C sub --dir all sk l").lines()).containsExactly("kiln");
    assertThat(mdm("sk -Csub l --dir=all").lines()).containsExactly("kiln");
  }

  @Test
  void writesTheResultToAFile() {
    skill("kiln", "Fire.");
    assertThat(mdm("list -o names.txt").ok().out()).isEmpty();
    assertThat(read("names.txt")).isEqualTo("kiln\n");
    mdm("list -o " + fileOf("kiln")).refused("would overwrite");
  }

  @ParameterizedTest
  @MethodSource("actions")
  void helpHasExamplesThatParse(String word) {
    Command command = Commands.named(word);
    Syntax action = command.syntax();
    assertThat(action.word()).isEqualTo(word);
    assertThat(mdm(action.word() + " --help").ok().out()).contains("Usage:", "Examples:");
    assertThat(HelpCommand.Page.of(command).examples())
        .isNotEmpty()
        .allSatisfy(
            example ->
                assertThat(
                        Pattern.compile("--[a-z-]+")
                            .matcher(example)
                            .results()
                            .map(MatchResult::group))
                    .isSubsetOf(action.options().stream().map(option -> option.flag).toList()));
  }

  @Test
  void bareMdmSaysWhatToDoNext() {
    assertThat(mdm("").ok().out()).contains("0 skills", "mdm create");
    skill("kiln", "Fire.");
    assertThat(mdm("").ok().out()).contains("1 skill", "no problems", "mdm validate");
  }

  @Test
  void completesActionsOptionsAndNames() {
    skill("kiln", "Fire.");
    assertThat(mdm("__complete val").lines()).containsExactly("validate");
    assertThat(mdm("__complete sk e k").lines()).containsExactly("kiln");
    assertThat(mdm("__complete validate --un").lines()).containsExactly("--unsafe-fixes");
    assertThat(mdm("__complete create x --template rev").lines()).containsExactly("reviewer");
    mdm("completion tcsh").refused("bash, zsh, fish");
  }

  @Test
  void shellRunsPipedLinesAndExitsWithTheWorstStatus() {
    input = "create kiln --description 'Two words'\nnonsense\ndescribe\nexit\nlist\n";
    assertThat(mdm("shell").exits(2).out()).endsWith("kiln .... Two words\n");
  }

  @ParameterizedTest
  @CsvSource({
    "ls, list",
    "check, validate",
    "lint, validate",
    "new, create",
    "cp, copy",
    "mv, rename",
    "rm, archive",
    "remove, archive",
    "install, add"
  })
  void knowsTheWordsOfOtherTools(String alias, String action) {
    assertThat(choice(alias)).isEqualTo("skill " + action);
    assertThat(choice("rules", alias)).isEqualTo("rules " + action);
  }

  @Test
  void aTypeKeepsItsWordWhenAnActionOrAnAliasGainsIt() {
    write(".mdm.yaml", "types:\n  test: {folder: tests}\n  news: {folder: tests}\n");
    write("tests/plan.md", "# Plan\n");
    assertThat(mdm("test list").lines()).containsExactly("plan");
    assertThat(mdm("new ls --json").rows("items", "name")).containsExactly("plan");
  }

  @Test
  void helpFitsOneScreenAndNamesEveryAction() {
    Run help = mdm("--help").ok();
    assertThat(help.lines()).hasSizeLessThanOrEqualTo(23).allMatch(line -> line.length() <= 80);
    assertThat(help.out().split("\\W+"))
        .containsAll(Commands.WORDS)
        .containsAll(Commands.ALIASES.keySet());
    mdm("init").refused("'create'");
    mdm("validate --diff").refused("'--dry-run'");
    mdm("list -q").refused("--help");
  }
}
