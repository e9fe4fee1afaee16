package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.io.Json;
import mdm.testing.Replay;
import mdm.testing.Run;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pastes every command that mdm advises, from outside a project whose library needs --dir. */
class HintsTest extends Scratch {
  private static final String HERE = "-C work --dir .claude/skills ";
  private static final Pattern HINT =
      Pattern.compile("(?m)(?:: |^ *|run '|  )mdm ((?:'[^'\\n]*'(?= |$)|[^\\s;,']| (?! ))+)");

  @BeforeEach
  void furnish() {
    Scratch work = new Scratch();
    work.root = root;
    work.home = home;
    work.project = path("work");
    work.variables.putAll(variables);
    work.skill(
        "kiln",
        """
        Read `src/old.py` and [it](gone.md).

        ## Notes

        A line.
        Another.
        More.
        And more.
        """
            .repeat(120));
    work.skill("old one", "description: Deprecated, use kiln.", "Go.");
    work.skill("twin", "name: kiln\n" + DESCRIPTION, "Go.");
    work.skill("manual", "description: Ships it.\ndisable-model-invocation: true", "Go.");
    work.write(SKILLS + "marked/SKILL.md", Saved.BOM.bytes(text(DESCRIPTION, "Go.")));
    work.skill("unreadable", "description: [a\n  b: : c", "Go.");
    work.write("src/old.py", "print('an old module')\n");
    work.write(".mdm.yaml", "budget: 100\nhosts: [codex, gemini]\n");
    work.skillAt("~/.claude/skills/manual");
    work.commit("2020-01-01");
    work.git("mv src/old.py src/new.py");
    work.commit("2020-02-01");
    Replay.install(this);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "status",
        "validate --verbose",
        "prune",
        "hosts",
        "budget --host codex",
        "conflicts --scope all",
        "show unreadable",
        "show nothing",
        "create fresh",
        "archive twin",
        "restore nothing",
        "test kiln",
        "edit",
        "create a --with nothing",
        "create a --template nothing",
        "validate --select nothing",
        "list --nothing"
      })
  void everyHintWorksWhenPasted(String command) {
    Run run = mdm(HERE + command);
    List<String> hints =
        HINT.matcher(run.out() + run.err())
            .results()
            .map(hint -> hint.group(1).strip().replaceFirst("\\.$", ""))
            .distinct()
            .toList();
    assertThat(hints).as(run.out() + run.err()).isNotEmpty();
    exec("cp", "-a", "work", "../kept").ok();
    for (String hint : hints) {
      assertThat(hint.contains("-C work") || hint.matches("explain.*|.*--help")).as(hint).isTrue();
      String[] words =
          exec("sh", "-c", "printf '%s\\n' " + hint.replace("NEW-NAME", "other") + " --yes")
              .ok()
              .lines()
              .toArray(String[]::new);
      Run pasted = mdm("", words);
      assertThat(pasted.status()).as("%s%n%s", hint, pasted.err()).isIn(0, 1);
      exec("sh", "-c", "rm -rf work && cp -a ../kept work").ok();
    }
  }

  @Test
  void everyNameThatBudgetPrintsIsTakenBack() {
    writeJson(
        "shop/.claude-plugin/marketplace.json",
        "{'name': 'shop', 'plugins': [{'name': 'clay', 'source': './a'}, {'name': 'fire', 'source':"
            + " './b'}]}");
    Stream.of("a/skills/mix", "b/skills/mix", "b/skills/cone.six")
        .forEach(folder -> skillAt("shop/" + folder));
    write("shop/a/skills/wedge/SKILL.md", text("name: knead\n" + DESCRIPTION, "Go."));
    remove("~/.claude/skills");
    List<Json> skills = mdm("-C shop budget --format json").json().children("skills");
    assertThat(skills)
        .hasSize(4)
        .allSatisfy(
            skill ->
                Stream.concat(skill.string("command").stream(), skill.string("alias").stream())
                    .forEach(
                        name ->
                            assertThat(mdm("-C shop show --json", name).ok().json().string("path"))
                                .isEqualTo(skill.string("path"))));
  }

  @Test
  void halfOfAQualifiedNameNamesNothing() {
    writeJson("shop/.claude-plugin/plugin.json", "{'name': 'clay'}");
    skillAt("shop/skills/mix");
    mdm("-C shop archive clay:").refused("no skill is named");
    mdm(HERE + "archive :manual").refused("no skill is named");
  }
}
