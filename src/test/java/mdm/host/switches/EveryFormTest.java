package mdm.host.switches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Writes each host's settings in forms chosen at random, in which kiln, glaze and slip are on and
 * wheel is off. -Dforms=N tries more of them, and -Dseed=N others.
 */
class EveryFormTest extends SwitchScratch {
  private static final int FORMS = Integer.getInteger("forms", 40);

  private final Random random = new Random(Long.getLong("seed", 1));

  private Object oneOf(Object... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** In a random order. A member whose value is an empty string is left out. */
  private Map<String, Object> object(Object... keysAndValues) {
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      places.add(i);
    }
    Collections.shuffle(places, random);
    Map<String, Object> object = new LinkedHashMap<>();
    places.forEach(i -> object.put(keysAndValues[i].toString(), keysAndValues[i + 1]));
    object.values().removeIf(""::equals);
    return object;
  }

  private String json(String key, Object value, boolean comments, boolean trailingCommas) {
    Object other = oneOf("", List.of("kiln", object("kiln", "// }")));
    return new SettingsForms(random, comments, trailingCommas)
        .json(object(key, value, "other", other));
  }

  private String withOrWithoutMark(String text) {
    return oneOf("", "", "\uFEFF") + text;
  }

  private List<String> loaded(String host, String scope) {
    return mdm("hosts --format json --host " + host + scope).ok().json().children("skills").stream()
        .filter(skill -> skill.child("hosts").child(host).flag("loaded").orElseThrow())
        .map(skill -> skill.string("name").orElseThrow())
        .toList();
  }

  /** Switches more skills off, and all of them on again, in any order. */
  private List<String> wayBack() {
    List<String> on = new ArrayList<>(List.of("glaze", "slip").subList(0, random.nextInt(3)));
    Collections.shuffle(on, random);
    List<String> off = new ArrayList<>(List.of("kiln"));
    List<String> lines = new ArrayList<>();
    while (!on.isEmpty() || !off.isEmpty()) {
      if (!on.isEmpty() && (off.isEmpty() || random.nextInt(4) > 0)) {
        off.add(on.remove(0));
        lines.add("disable " + off.get(off.size() - 1));
      } else {
        lines.add("enable " + off.remove(random.nextInt(off.size())));
      }
    }
    return lines;
  }

  @BeforeEach
  void addAThirdSkill() {
    named(SKILLS + "slip", "slip");
  }

  private void holdsFor(String host, String scope, String file, Supplier<String> forms) {
    String options = " --host " + host + scope;
    for (int form = 0; form < FORMS; form++) {
      String text = forms.get();
      write(file, text);
      List<String> before = loaded(host, scope);
      assertThat(before).as(text).contains("glaze", "kiln");
      assertThat(before.contains("wheel")).as(text).isNotEqualTo(text.contains("wheel"));
      assertThat(mdm("disable kiln" + options).status()).as(text).isZero();
      assertThat(loaded(host, scope))
          .as(text)
          .isEqualTo(before.stream().filter(name -> !name.equals("kiln")).toList());
      for (String line : wayBack()) {
        assertThat(mdm(line + options).status()).as("%s on %s", line, text).isZero();
      }
      assertThat(read(file)).isEqualTo(text);
      assertThat(list(RECORDS)).as(text).isEmpty();
    }
  }

  @Test
  void claudeCode() {
    named(SKILLS + "wheel", "wheel");
    holdsFor(
        "claude-code",
        "",
        CLAUDE,
        () -> {
          Object levels =
              object(
                  "kiln",
                  oneOf("", "on", "name-only", "user-invocable-only"),
                  "wheel",
                  oneOf("", "off"));
          return withOrWithoutMark(json("skillOverrides", oneOf("", levels, levels), false, false));
        });
  }

  @Test
  void gemini() {
    named(SKILLS + "wheel", "wheel");
    holdsFor(
        "gemini",
        "",
        GEMINI,
        () -> {
          Object names = oneOf("", List.of(), List.of("wheel"), List.of("kilns", "wheel"));
          return json(
              "skills",
              oneOf("", object("disabled", names), object("disabled", names)),
              true,
              false);
        });
  }

  @Test
  void copilot() {
    List.of("kiln", "glaze", "slip", "wheel").forEach(this::personal);
    holdsFor(
        "copilot",
        " --scope personal",
        COPILOT,
        () ->
            withOrWithoutMark(
                json(
                    "disabledSkills", oneOf("", List.of(), List.of("wheel", "KILN")), true, true)));
  }

  @Test
  void openCode() {
    named(SKILLS + "wheel", "wheel");
    holdsFor(
        "opencode",
        "",
        OPENCODE,
        () -> {
          Map<String, Object> rules =
              object(
                  "kiln",
                  oneOf("", "ask", "allow"),
                  "glaze",
                  oneOf("", "ask", "allow"),
                  "slip",
                  oneOf("", "ask", "allow"),
                  "*",
                  oneOf("", "ask", "allow"),
                  "k*",
                  oneOf("", "ask"));
          if (random.nextBoolean()) {
            rules.put("wheel", "deny");
          }
          Object permission =
              object("bash", oneOf("", "deny"), "skill", oneOf("", "ask", rules, rules, rules));
          return withOrWithoutMark(
              json("permission", oneOf("", "ask", permission, permission, permission), true, true));
        });
  }

  @Test
  void codex() {
    named(SKILLS + "wheel", "wheel");
    holdsFor(
        "codex",
        "",
        CODEX,
        () -> {
          List<List<String>> entries = new ArrayList<>();
          entries.add(List.of("name", "wheel", "false"));
          entries.add(List.of("name", "kiln", "true"));
          entries.add(List.of("path", path(fileOf("kiln")).toString(), "true"));
          Collections.shuffle(entries, random);
          return withOrWithoutMark(
              new SettingsForms(random, true, true).toml(entries.subList(0, random.nextInt(4))));
        });
  }
}
