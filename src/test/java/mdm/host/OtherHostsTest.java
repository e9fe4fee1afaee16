package mdm.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.io.Json;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherHostsTest extends Scratch {
  private static final String POLICY = ".agents/skills/kiln/agents/openai.yaml";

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
    assertThat(findings()).containsOnly("info host-unreachable 1");
    write(".mdm.yaml", "rules: {host-unreachable: warning}\n");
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

  @Test
  void linkingInARepositoryWithoutSkillsLeavesTheHomeFolderAlone() {
    skillAt("~/.claude/skills/kiln");
    commit();
    assertThat(mdm("hosts --link").ok().err()).contains("No skills in .claude/skills");
    assertThat(path("~/.agents")).doesNotExist();
    mdm("hosts --link --scope personal").ok();
    assertThat(path("~/.agents/skills")).isSymbolicLink();
  }

  @Test
  void aSampleThatAHostLoadsIsNamed() {
    write(".agents/skills/kiln/SKILL.md", text("name: kiln\n" + DESCRIPTION, "Fire."));
    String sample = ".agents/skills/kiln/tests/fixtures/oven/SKILL.md";
    write(sample, text("name: oven\n" + DESCRIPTION, "Bake."));
    write(".agents/skills/kiln/tests/fixtures/broken/SKILL.md", "No header.");
    assertThat(mdm("hosts --host codex").ok().out().replaceAll("\\s+", " "))
        .contains("kiln: it also loads " + sample);
    Json hosts = mdm("hosts --format json").json().children("skills").get(0).child("hosts");
    assertThat(hosts.keys())
        .filteredOn(host -> hosts.child(host).strings("strays").contains(sample))
        .containsExactly("codex", "opencode", "cursor");
    assertThat(finding("--host", "codex").string("message"))
        .contains("Codex loads tests/fixtures/oven/SKILL.md as a skill of its own");
    assertThat(findings("--host", "gemini")).isEmpty();
  }

  private void manualSkillWith(String policy) {
    write(
        ".agents/skills/kiln/SKILL.md",
        text(DESCRIPTION + "\ndisable-model-invocation: true", "Fire."));
    write(POLICY, policy);
  }

  /** FLAG stands for the setting that is added. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "«policy:\n  FLAG\n»",
        "interface:\r\n  display_name: Kiln # ours\r\n«policy:\r\n  FLAG\r\n»",
        "\uFEFFinterface: {display_name: Kiln}«\npolicy:\n  FLAG\n»",
        "# allow_implicit_invocation: false\n«policy:\n  FLAG\n»",
        "interface:\n  allow_implicit_invocation: false\n«policy:\n  FLAG\n»",
        "policy:\n    «FLAG\n    »products: [codex]\n",
        "policy: # later«\n  FLAG»\ninterface: {}\n",
        "policy: {«FLAG»}\n",
        "policy: {«FLAG, »products: [codex]}\n"
      })
  void linkingAddsThePolicyToAFileThatLacksIt(String marked) {
    manualSkillWith(marked.replaceAll("(?s)«.*»", ""));
    assertThat(finding("--host", "codex").string("help").orElseThrow())
        .endsWith("--link does that");
    assertThat(mdm("hosts --link").ok().err()).contains("Added the policy to " + POLICY);
    assertThat(read(POLICY))
        .isEqualTo(
            marked.replaceAll("[«»]", "").replace("FLAG", "allow_implicit_invocation: false"));
    assertThat(findings("--host", "codex")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "policy:\n  allow_implicit_invocation: true\n",
        "policy:\n  allow_implicit_invocation: no\n",
        "policy:\n  allow_implicit_invocation: 'false'\n",
        "policy: strict\n",
        "{interface: {}}\n",
        "interface:\n  default_prompt: |\n    Fire it",
        "interface: [\n"
      })
  void aPolicyThatCannotBeAddedIsLeftToItsAuthor(String policy) {
    manualSkillWith(policy);
    assertThat(mdm("hosts --link").ok().err()).contains("leaving " + POLICY + " as it is");
    assertThat(read(POLICY)).isEqualTo(policy);
    assertThat(finding("--host", "codex").string("help").orElseThrow()).doesNotContain("--link");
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
