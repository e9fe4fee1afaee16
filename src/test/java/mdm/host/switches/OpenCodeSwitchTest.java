package mdm.host.switches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenCodeSwitchTest extends SwitchScratch {
  private static final String DISABLE = "disable kiln --host opencode";
  private static final String ENABLE = "enable kiln --host opencode";

  private static String permission(String json) {
    return "{'permission': " + json + "}";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'allow' | {'*': 'allow', 'skill': {'kiln': 'deny'}}",
        "{'skill': 'ask'} | {'skill': {'*': 'ask', 'kiln': 'deny'}}",
        "{'skill': {'kiln': 'ask', 'g*': 'ask'}} | {'skill': {'kiln': 'deny', 'g*': 'ask'}}",
        "{'skill': {'kiln': 'ask', 'g': 'ask', '*': 'allow'}} | {'skill': {'g': 'ask', '*':"
            + " 'allow', 'kiln': 'deny'}}",
        "{'skill': {'kiln': 'deny', '*': 'allow'}} | {'skill': {'*': 'allow', 'kiln': 'deny'}}",
        "{'skill': {'*': 'deny', 'kiln': 'allow'}} | {'skill': {'*': 'deny', 'kiln': 'deny'}}",
        "{'skill': {'KILN': 'deny', 'k.ln': 'deny'}} | {'skill': {'KILN': 'deny', 'k.ln': 'deny',"
            + " 'kiln': 'deny'}}",
        "{'bash': 'deny'} | {'bash': 'deny', 'skill': {'kiln': 'deny'}}"
      })
  void putsTheRuleWhereItWinsAndTakesItBack(String before, String after) {
    writeJson(OPENCODE, permission(before));
    assertThat(mdm(DISABLE).ok().out().contains("it was")).isEqualTo(before.contains("'kiln'"));
    assertThat(readJson(OPENCODE)).isEqualTo(permission(after));
    assertThat(loads("opencode", "kiln")).isFalse();
    mdm(ENABLE).ok();
    assertThat(readJson(OPENCODE)).isEqualTo(permission(before));
    assertThat(loads("opencode", "kiln")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'deny' | {'*': 'deny', 'skill': {'kiln': 'allow'}}",
        "{'skill': 'deny'} | {'skill': {'*': 'deny', 'kiln': 'allow'}}",
        "{'skill': {'*': 'deny', 'kiln': 'deny'}} | {'skill': {'*': 'deny', 'kiln': 'allow'}}",
        "{'skill': {'kiln': 'allow', '*': 'deny'}} | {'skill': {'*': 'deny', 'kiln': 'allow'}}"
      })
  void enableMakesAnExceptionToAWiderRuleAndSaysSo(String before, String after) {
    writeJson(OPENCODE, permission(before));
    assertThat(mdm(DISABLE).ok().out()).contains("already off");
    assertThat(mdm(ENABLE).ok().out()).contains("now on", "mdm added \"allow\"");
    assertThat(readJson(OPENCODE)).isEqualTo(permission(after));
    assertThat(loads("opencode", "glaze")).isFalse();
    assertThat(list(RECORDS)).isEmpty();
  }

  @Test
  void saysSoWhenTheEarlierActionIsNotKnown() {
    writeJson(OPENCODE, permission("{'skill': {'kiln': 'deny'}}"));
    assertThat(mdm(ENABLE).ok().out()).contains("no record", "\"ask\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'permission': {'skill': {}, '*': 'ACTION'}}",
        "{'agent': {'build': {'permission': {'skill': 'ACTION'}}}}",
        "{'default_agent': 'plan', 'agent': {'plan': {'permission': 'ACTION'}}}"
      })
  void aRuleThatComesLaterIsNamed(String json) {
    writeJson(OPENCODE, json.replace("ACTION", "allow"));
    assertThat(prevented(DISABLE).out()).contains("\"allow\" in opencode.json would win");
    writeJson(OPENCODE, json.replace("ACTION", "deny"));
    assertThat(prevented(ENABLE).out())
        .contains("\"deny\" in opencode.json decides")
        .doesNotContain("added");
  }

  @Test
  void aKeyKeepsItsPlaceFromTheFirstFile() {
    writeJson(USER_OPENCODE, permission("{'skill': {'kiln': 'ask', '*': 'allow'}}"));
    assertThat(prevented(DISABLE).out()).contains("\"*\": \"allow\" in " + path(USER_OPENCODE));
  }

  @Test
  void noOtherSkillGainsOrLosesByASwitch() {
    writeJson(USER_OPENCODE, permission("{'skill': 'ask'}"));
    assertThat(prevented(DISABLE).out())
        .contains("\"skill\": \"ask\" in " + path(USER_OPENCODE), "for other skills");
    writeJson(USER_OPENCODE, permission("{'skill': {'*': 'ask', 'glaze': 'deny'}}"));
    writeJson(OPENCODE, permission("{'skill': 'allow'}"));
    assertThat(prevented(DISABLE).out()).contains("\"glaze\": \"deny\" in " + path(USER_OPENCODE));
    writeJson(USER_OPENCODE, permission("{'skill': {'*': 'ask', 'glaze': 'allow'}}"));
    writeJson(OPENCODE, permission("{'skill': 'deny'}"));
    prevented(ENABLE);
  }

  @Test
  void writesToTheStrongestOfTheProjectsFiles() {
    writeJson(OPENCODE, "{}");
    writeJson("opencode.jsonc", "{}");
    assertThat(mdm(DISABLE).ok().out()).contains("by opencode.jsonc");
    writeJson(".opencode/opencode.json", permission("{'skill': {'kiln': 'ask'}}"));
    assertThat(mdm(DISABLE).ok().out()).contains("now off, by .opencode/opencode.json");
    mdm(ENABLE).ok();
    assertThat(read("opencode.jsonc")).isEqualTo("{}");
  }

  @Test
  void aPackageHasAFileOfItsOwnThatBeatsTheRoots() {
    named("apps/web/" + SKILLS + "wheel", "wheel");
    writeJson(OPENCODE, permission("{'skill': {'wheel': 'ask'}}"));
    mdm("-C apps/web disable wheel --host opencode").ok();
    assertThat(readJson("apps/web/" + OPENCODE)).contains("'wheel': 'deny'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "OPENCODE_CONFIG | ../more/opencode.json | false",
        "OPENCODE_CONFIG_DIR | ../more | false",
        "OPENCODE_CONFIG_CONTENT | {'permission': 'deny'} | false",
        "OPENCODE_PERMISSION | {'skill': 'deny'} | false",
        "OPENCODE_PERMISSION | { | true"
      })
  void heedsItsVariables(String variable, String value, boolean loaded) {
    writeJson("../more/opencode.json", permission("'deny'"));
    variables.put(variable, value.replace('\'', '"'));
    assertThat(loads("opencode", "kiln")).isEqualTo(loaded);
  }

  @Test
  void fillsInVariablesAsTheHostDoes() {
    writeJson(USER_OPENCODE, "{'timeout': {env:WAIT}, 'permission': '{env:ACTION}'}");
    variables.put("WAIT", "5");
    variables.put("ACTION", "deny");
    assertThat(cell("opencode", "kiln").string("reason"))
        .contains("it is switched off in " + path(USER_OPENCODE));
  }

  @Test
  void anUnknownActionStopsTheHost() {
    writeJson(OPENCODE, permission("{'skill': {'glaze': 'no'}}"));
    assertThat(prevented(DISABLE).out()).contains("it does not start", "allow, ask, deny");
  }

  @Test
  void movedRulesGoBackInAnyOrder() {
    String rules = "{'permission':{'skill':{'kiln':'allow','glaze':'allow','*':'ask'}}}";
    writeJson(OPENCODE, rules);
    for (String off : List.of("kiln glaze", "glaze kiln")) {
      for (String on : List.of("kiln glaze", "glaze kiln")) {
        mdm("disable --host opencode " + off).ok();
        mdm("enable --host opencode " + on).ok();
        assertThat(readJson(OPENCODE)).isEqualTo(rules);
      }
    }
  }

  @Test
  void aMovedRuleStaysOverruledWhenItsNeighbourIsGone() {
    writeJson(OPENCODE, "{'permission':{'skill':{'kiln':'allow','x':'allow','*':'ask'}}}");
    mdm("disable kiln --host opencode").ok();
    replace(OPENCODE, "\"x\"", "\"y\"");
    mdm("enable kiln --host opencode").ok();
    assertThat(readJson(OPENCODE)).containsSubsequence("'kiln'", "'*'");
  }

  @Test
  void anOverruledDenialIsNotSaidToHoldAndIsNotRemoved() {
    String rules = "{'permission':{'skill':{'kiln':'deny','*':'allow'}}}";
    writeJson(OPENCODE, rules);
    mdm("disable kiln --host opencode").ok();
    assertThat(mdm("enable kiln --host opencode").ok().out())
        .contains("\"*\": \"allow\" in opencode.json decides")
        .doesNotContain("again");
    mdm("enable kiln --host opencode").ok();
    assertThat(readJson(OPENCODE)).isEqualTo(rules);
  }
}
