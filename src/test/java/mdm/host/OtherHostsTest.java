package mdm.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.io.Json;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherHostsTest extends Scratch {
  private List<String> loadedBy(String skill, String... options) {
    Json hosts =
        mdm("hosts " + skill + " --format json", options)
            .ok()
            .json()
            .children("skills")
            .get(0)
            .child("hosts");
    return hosts.keys().stream()
        .filter(host -> hosts.child(host).flag("loaded").orElseThrow())
        .toList();
  }

  /** The answers are the real programs', recorded by src/conformance/others.py. */
  @Test
  void agreesWithTheRecordedHosts() throws IOException {
    List<Json> cases =
        Json.parse(Files.readString(Path.of("src/test/resources/conformance/others.json")))
            .children("cases");
    for (int i = 0; i < cases.size(); i++) {
      write(
          ".agents/skills/s%04d/SKILL.md".formatted(i),
          Pattern.compile("«(\\d+) × (.*?)»")
              .matcher(cases.get(i).string("text").orElseThrow())
              .replaceAll(
                  run ->
                      Matcher.quoteReplacement(
                          run.group(2).repeat(Integer.parseInt(run.group(1))))));
    }
    List<Json> skills = mdm("hosts --format json").ok().json().children("skills");
    assertThat(skills).hasSameSizeAs(cases);
    for (int i = 0; i < cases.size(); i++) {
      for (String host : List.of("codex", "gemini", "opencode", "copilot")) {
        Json recorded = cases.get(i);
        assertThat(skills.get(i).child("hosts").child(host).flag("loaded"))
            .as("%s on %s", host, recorded.string("text"))
            .contains(
                recorded.strings("loaded").contains(host)
                    != recorded.strings("mdm_differs").contains(host));
      }
    }
  }

  @Test
  void oneLinkAndOneFixGiveEveryHostTheLibrary() {
    skill("kiln", DESCRIPTION + "\ndisable-model-invocation: yes\nargument-hint: [cone]", "Fire.");
    commit();
    assertThat(loadedBy("kiln")).containsExactly("claude-code");
    assertThat(mdm("hosts").out())
        .contains(
            "it does not look in .claude/skills; link the library with: mdm hosts --link",
            "it has no 'name'");
    assertThat(mdm("hosts --link").ok().err())
        .contains("Linked .agents/skills to ../.claude/skills", "kiln/agents/openai.yaml");
    mdm("validate --fix --host gemini --host copilot").ok();
    assertThat(read(fileOf("kiln")))
        .contains("name: kiln\n", "invocation: true\n", "hint: \"[cone]\"\n");
    assertThat(loadedBy("kiln")).hasSize(6);
    assertThat(mdm("hosts").out()).containsPattern("kiln +yes +yes +auto +auto +yes +yes");
    assertThat(mdm("hosts --link").ok().err()).contains("No link is needed");
  }

  @Test
  void aRealFolderGetsALinkForEachSkill() {
    skill("kiln", "Fire.");
    skillAt(".agents/skills/glaze");
    mdm("hosts --link").ok();
    assertThat(snapshot(".agents/skills"))
        .containsEntry("kiln", "-> ../../.claude/skills/kiln")
        .containsKey("glaze/SKILL.md");
  }

  @Test
  void onlyHostsInUseCount() {
    skill("kiln", "Fire.");
    skill("glaze", "Dip.");
    assertThat(findings()).isEmpty();
    write("GEMINI.md", "Be brief.");
    assertThat(mdm("validate").ok().out()).contains("0 errors, 1 warning, in 2 places");
    write(".mdm.yaml", "hosts: [claude-code]\n");
    assertThat(findings()).isEmpty();
    write(".mdm.yaml", "hosts: [codex]\n");
    assertThat(findings()).containsOnly("error host-unreachable 1");
    write(".mdm.yaml", "hosts: [codx]\n");
    mdm("validate").refused("there is no host 'codx'");
  }

  @Test
  void codexAndCopilotHaveBudgetsOfTheirOwn() {
    skillAt(".agents/skills/kiln");
    assertThat(mdm("budget --host codex --format json").rows("skills", "name", "cost"))
        .containsExactly("kiln 19");
    assertThat(mdm("budget --host copilot --budget 100 --format json").json().flag("over"))
        .contains(true);
    mdm("budget --host gemini").refused("no limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{\"a\":1}",
        "{\r\n\t\"a\": [1, 2]\r\n}\r\n",
        """
        \uFEFF{ // note
          "skillOverrides": {
            "b": "off" /* why */
          },
          "skills": {"disabled": ["b"]},
        }\
        """
      })
  void disableAndEnableKeepEveryOtherByte(String settings) {
    skill("kiln", "name: oven\n" + DESCRIPTION, "Fire.");
    List.of(".claude/settings.json", ".gemini/settings.json", "opencode.json")
        .forEach(file -> write(file, settings));
    write("~/.codex/config.toml", "model = \"any\"\n");
    write(".mdm.yaml", "hosts: [codex, gemini, opencode, copilot, cursor]\n");
    Map<String, String> before = snapshot(".");
    assertThat(mdm("disable kiln").ok().out())
        .contains(
            "kiln in copilot: it has no switch for one project",
            "kiln in cursor: it has no switch");
    assertThat(read(".claude/settings.json")).contains("\"kiln\": \"off\"");
    assertThat(read(".gemini/settings.json")).contains("\"disabled\": [", "\"oven\"]");
    assertThat(read("opencode.json")).contains("\"permission\": {\"skill\": {\"oven\": \"deny\"}}");
    assertThat(read("~/.codex/config.toml"))
        .endsWith("[[skills.config]]\npath = \"" + path(fileOf("kiln")) + "\"\nenabled = false\n");
    assertThat(mdm("disable kiln").ok().out()).doesNotContain("now off");
    mdm("enable kiln").ok();
    assertThat(snapshot(".")).isEqualTo(before);
    assertThat(read("~/.codex/config.toml")).isEqualTo("model = \"any\"\n");
  }

  @Test
  void brokenSettingsAreLeftAlone() {
    skill("kiln", "Fire.");
    write(".claude/settings.json", "{\n<<<<<<< HEAD\n}");
    mdm("disable kiln").refused("cannot change .claude/settings.json", "line 2");
  }

  @Test
  void aMarketplaceHasOneLineOfReasonForEachHost() {
    writeJson("shop/.claude-plugin/marketplace.json", "{'name': 'shop', 'plugins': []}");
    Stream.of("a", "b", "c").forEach(name -> skillAt("shop/plugins/" + name + "/skills/" + name));
    assertThat(mdm("-C shop hosts").lines())
        .filteredOn(line -> line.startsWith("codex"))
        .singleElement()
        .asString()
        .contains("all 3", "where they lie");
  }
}
