package mdm.prune;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the repository had when a skill cited it, and has no more. */
class RotTest extends Scratch {
  private List<String> messages() {
    return mdm("prune --format json")
        .ok()
        .json()
        .children("skills")
        .get(0)
        .children("evidence")
        .stream()
        .filter(fact -> fact.keys().contains("line"))
        .map(fact -> fact.string("message").orElseThrow().replaceAll(" in \\w{8} on \\S+\\d", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pnpm run fire:slow | apps/a/package.json | {"scripts": {"fire:slow": "kiln", "b": "c"}} | fire:slow
          yarn fire          | package.json        | {"scripts": {"fire": "kiln"}}                | fire
          npm run fire -- -v | package.json        | {"scripts": {"fire": "kiln"}}                | fire
          pnpm --filter @a/fire test | p/package.json | {\\n  "name": "@a/fire"}                  | @a/fire
          cargo test -p fire | c/Cargo.toml        | [package]\\nname = "fire"                    | fire
          make -C sub fire   | sub/Makefile        | fire: clay\\n\\tkiln                         | fire
          just fire 6        | justfile            | fire cone:\\n  kiln                          | fire
          task fire          | Taskfile.yml        | tasks:\\n  fire:\\n    cmds: [kiln]          | fire
          """)
  void validateFindsARenamedTaskInTheCommitThatRenamesIt(
      String command, String file, String content, String name) {
    skill("kiln", "Run `" + command + "`, not `make never-was`.");
    write(file, content.replace("\\n", "\n").replace("\\t", "\t") + "\n");
    commit();
    assertThat(findings()).isEmpty();
    replace(file, name, "burn");
    assertThat(findings("--since", "HEAD")).containsExactly("warning ref-task 4");
    String rename = commit();
    assertThat(mdm("validate --format json").rows("findings", "target", "suggestion", "commit"))
        .containsExactly(name + " burn " + rename);
    assertThat(findings("--since", "HEAD")).isEmpty();
    assertThat(findings("--no-git")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          make fire     | Makefile     | fire:\\n\\tkiln        | warm fire:\\n\\tkiln
          make fire     | Makefile     | fire:\\n\\tkiln        | JOBS := warm fire\\n.PHONY: $(JOBS)\\n$(JOBS):\\n\\tkiln
          make fire-low | Makefile     | fire-low:\\n\\tkiln    | fire-%:\\n\\tkiln
          task fire     | Taskfile.yml | tasks:\\n  fire: kiln | tasks:\\n    fire: kiln
          mise run fire | mise.toml    | [tasks.fire]\\nrun = 1 | [tasks]\\nfire = "a"
          just fire     | justfile     | fire:\\n  kiln        | mod fire
          bun test      | package.json | {"scripts": {"test": "kiln"}} | {}
          """)
  void aTaskThatTheFileMayStillProvideIsNoRot(String command, String file, String old, String now) {
    skill("kiln", "Run `" + command + "`.");
    write(file, old.translateEscapes() + "\n");
    commit();
    write(file, now.translateEscapes() + "\n");
    commit();
    assertThat(findings()).isEmpty();
  }

  @Test
  void anUnrelatedNewTaskIsNoSuccessor() {
    skill("kiln", "Run `npm run lint`.");
    writeJson("package.json", "{'scripts': {'lint': 'eslint .'}}");
    commit();
    writeJson("package.json", "{'scripts': {'deploy': 'wrangler deploy'}}");
    commit();
    assertThat(finding().string("message").orElseThrow()).contains("was removed from");
    assertThat(finding().string("suggestion")).isEmpty();
  }

  @Test
  void aTaskThatSomethingElseProvidesOrThatWentEarlierIsNoRot() {
    writeJson("package.json", "{'scripts': {'fire': 'a', 'eslint': 'b', 'old': 'c'}}");
    commit();
    writeJson("package.json", "{'scripts': {'fire': 'a', 'eslint': 'b'}}");
    commit();
    skill("kiln", "Run `yarn fire`, `yarn eslint` and `yarn old`.");
    commit();
    writeJson("package.json", "{'devDependencies': {'eslint': '9'}}");
    writeJson("apps/a/package.json", "{'scripts': {'fire': 'a'}}");
    commit();
    assertThat(findings()).isEmpty();
  }

  @Test
  void aScriptsNameAndAPathUnderAnotherPrefixAreFollowed() {
    skill("kiln", "Run `weigh.py`. Read `glaze/ash.ts` and `outer/tools/dry.py`.");
    write("tools/weigh.py", "weigh()");
    write("tools/dry.py", "dry()");
    write("packages/studio/glaze/ash.ts", "ash()");
    commit();
    assertThat(findings()).isEmpty();
    git("mv tools/weigh.py tools/scale.py");
    git("mv packages/studio/glaze/ash.ts packages/studio/glaze/wood.ts");
    remove("tools/dry.py");
    commit();
    assertThat(mdm("validate --format json").rows("findings", "severity", "rule", "suggestion"))
        .containsExactly(
            "warning ref-moved scale.py",
            "warning ref-moved glaze/wood.ts",
            "warning ref-deleted null");
  }

  @Test
  void pruneFindsADeclaredIdentifierThatIsNowhere() {
    skill("kiln", "Use `RampBuilder.rise()`, `cool_down`, `third_party` and `only_tested`.");
    write("src/ramp.py", "import third_party\nclass RampBuilder: pass\ndef cool_down(): pass\n");
    write("tests/test_ramp.py", "def only_tested(): pass\n");
    commit();
    assertThat(messages()).isEmpty();
    git("mv src/ramp.py src/slope.py");
    commit();
    write("src/slope.py", "class SlopeBuilder: pass\ndef cool_down(): pass\n");
    write("NOTES.md", "RampBuilder is gone.");
    remove("tests");
    commit();
    for (int run = 0; run < 2; run++) {
      assertThat(messages())
          .containsExactly(
              "'RampBuilder' is nowhere in the source; it left src/ramp.py; perhaps 'SlopeBuilder'",
              "'only_tested' is nowhere in the source; it left tests/test_ramp.py");
    }
    write("src/back.py", "class RampBuilder: pass\ndef only_tested(): pass\n");
    assertThat(messages()).isEmpty();
  }

  @Test
  void pruneFindsAFlagThatItsScriptLost() {
    skill("kiln", "```bash\n> fire.py --cone 6 \\\n  --soak 20 --vent --never\n```");
    write("tools/fire.py", "import options\nadd('--cone')\nadd('--soak')\nadd('--vent')\n");
    commit();
    write("tools/fire.py", "import options\nadd('--cone')\nadd('--hold')\n");
    write("tools/options.py", "add('--vent')\n");
    commit();
    assertThat(messages()).containsExactly("fire.py lost the flag `--soak`, which added `--hold`");
  }
}
