package mdm.host.switches;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mdm.io.Json;

/**
 * OpenCode's rules for skills. Its files merge key by key, and a key keeps the place that it had in
 * the first file to name it. The agent's own rules follow the general ones. The last match wins.
 */
final class Permissions {
  static final String KEY = "permission";
  static final String SKILL = "skill";
  static final String ANY = "*";
  static final String ALLOW = "allow";
  static final String DENY = "deny";
  private static final List<String> ACTIONS = List.of(ALLOW, "ask", DENY);

  /** {@code isShort} if the action stands directly after the tool, for all of its uses. */
  record Rule(String tool, String pattern, String action, boolean isShort, String source) {
    State state() {
      return State.graded(source, isShort ? tool : pattern, action, DENY, ALLOW);
    }
  }

  private final List<Rule> rules = new ArrayList<>();

  /** The weakest layer first. */
  Permissions(List<Layer> layers) {
    String agent = "build";
    for (Layer layer : layers) {
      agent = layer.values().string("default_agent").orElse(agent);
    }
    List<Layer> ofAgent = new ArrayList<>();
    for (Layer layer : layers) {
      ofAgent.add(new Layer(layer.source(), layer.values().child("agent").child(agent), null));
    }
    add(layers);
    add(ofAgent);
  }

  private void add(List<Layer> layers) {
    Map<String, Map<String, Rule>> byTool = new LinkedHashMap<>();
    layers.forEach(layer -> mergeTools(layer, byTool));
    layers.forEach(layer -> mergePermission(layer, byTool));
    byTool.values().stream()
        .flatMap(patterns -> patterns.values().stream())
        .filter(rule -> matches(rule.tool(), SKILL))
        .forEach(rules::add);
  }

  /** The older way to allow or deny a whole tool. */
  private static void mergeTools(Layer layer, Map<String, Map<String, Rule>> byTool) {
    Json tools = layer.values().child("tools");
    for (String tool : tools.keys()) {
      putShort(tool, tools.flag(tool).orElse(true) ? ALLOW : DENY, layer, byTool);
    }
  }

  private static void mergePermission(Layer layer, Map<String, Map<String, Rule>> byTool) {
    Json permission = permissionOf(layer.values());
    for (String tool : permission.keys()) {
      Optional<String> action = permission.string(tool);
      if (action.isPresent()) {
        putShort(tool, action.get(), layer, byTool);
        continue;
      }
      Map<String, Rule> patterns = new LinkedHashMap<>(byTool.getOrDefault(tool, Map.of()));
      // An object takes the place of a short form, and merges only with another object.
      patterns.values().removeIf(Rule::isShort);
      Json written = permission.child(tool);
      for (String pattern : written.keys()) {
        patterns.put(
            pattern,
            new Rule(tool, pattern, written.string(pattern).orElse(""), false, layer.source()));
      }
      byTool.put(tool, patterns);
    }
  }

  private static void putShort(
      String tool, String action, Layer layer, Map<String, Map<String, Rule>> byTool) {
    byTool.put(tool, Map.of(ANY, new Rule(tool, ANY, action, true, layer.source())));
  }

  private static Json permissionOf(Json settings) {
    return settings
        .string(KEY)
        .map(action -> Json.object().put(ANY, action))
        .orElse(settings.child(KEY));
  }

  /** OpenCode does not start with an action that it does not know. */
  static Json requireValid(Json settings) throws IOException {
    for (Rule rule : new Permissions(List.of(new Layer("", settings, null))).rules) {
      if (!ACTIONS.contains(rule.action())) {
        throw new IOException("a skill's permission must be one of " + String.join(", ", ACTIONS));
      }
    }
    return settings;
  }

  static boolean matches(String pattern, String name) {
    String regex =
        pattern
            .codePoints()
            .mapToObj(
                c ->
                    switch (c) {
                      case '*' -> ".*";
                      case '?' -> ".";
                      default -> Pattern.quote(Character.toString(c));
                    })
            .collect(Collectors.joining());
    return name.matches(regex);
  }

  Optional<Rule> deciding(String name) {
    return rules.stream()
        .filter(rule -> matches(rule.pattern(), name))
        .reduce((first, last) -> last);
  }

  String action(String name) {
    return deciding(name).map(Rule::action).orElse(ALLOW);
  }

  /**
   * A rule that differs in the other set for some skill but this one. A pattern matches itself, so
   * it can stand for the names that it covers.
   */
  Optional<Rule> sideEffect(Permissions after, String name) {
    List<Rule> both = new ArrayList<>(rules);
    both.addAll(after.rules);
    return both.stream()
        .filter(rule -> !rule.pattern().equals(name))
        .filter(rule -> !action(rule.pattern()).equals(after.action(rule.pattern())))
        .findFirst();
  }
}
