package mdm.host.switches;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gemini CLI and Copilot CLI. */
class ListSwitchTest extends SwitchScratch {
  @Test
  void enableTakesOutEverySpelling() {
    writeJson(GEMINI, "{'skills': {'disabled': ['Kiln', 'glaze', 'kiln', 'k\\u0069ln']}}");
    mdm("enable kiln --host gemini").ok();
    assertThat(readJson(GEMINI)).isEqualTo("{'skills': {'disabled': ['glaze']}}");
  }

  @Test
  void eachHostHasItsOwnSpellingOfAName() {
    personal("wheel");
    named("~/" + SKILLS + "wheel", "a b:c");
    writeJson(COPILOT, "{'disabledSkills': ['A-B:C']}");
    mdm("disable wheel --scope personal --host gemini --host copilot").ok();
    assertThat(readJson("~/" + GEMINI)).contains("['a b-c']");
    assertThat(readJson(COPILOT)).contains("['A-B:C', 'a-b:c']");
  }

  @Test
  void theProjectMayTurnSkillsOnAgainInGemini() {
    writeJson("~/" + GEMINI, "{'skills': {'enabled': false}}");
    writeJson(GEMINI, "{'skills': {'enabled': true}}");
    assertThat(loads("gemini", "kiln")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\uFEFF{}", "", "{'a': 1,}"})
  void aFileWithWhichGeminiDoesNotStartIsNamed(String json) {
    writeJson("~/" + GEMINI, json);
    assertThat(prevented("disable kiln --host gemini").out())
        .contains("it does not start, because of " + path("~/" + GEMINI));
  }

  @Test
  void noOtherHostReadsUtf16() {
    write(GEMINI, "{}\n".getBytes(UTF_16));
    assertThat(prevented("disable kiln --host gemini").out()).contains("not UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'disabledSkills': 'wheel'}", "{'disabledSkills': ['wheel', 1]}"})
  void aListThatCopilotIgnoresGetsNoSwitch(String json) {
    personal("wheel");
    writeJson(COPILOT, json);
    assertThat(loads("copilot", "wheel --scope personal")).isTrue();
    assertThat(prevented("disable wheel --scope personal --host copilot").out())
        .contains("the host ignores " + path(COPILOT), "a list of names");
  }
}
