package mdm.host.claude;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mdm.document.text.TextFile;
import mdm.host.Overrides;
import mdm.host.Overrides.Layer;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Workspace;

/**
 * The host's settings files, merged key by key: managed, then local, project and user.
 *
 * @param personal whether this user's own files and variables count
 */
record SettingsFiles(Workspace workspace, List<Layer> layers, boolean personal) {
  private static final String FRACTION = "skillListingBudgetFraction";
  private static final String ENTRY_CHARS = "skillListingMaxDescChars";
  private static final String SHARED = ".claude/settings.json";
  private static final String LOCAL = ".claude/settings.local.json";
  private static final List<String> LEVELS =
      List.of("on", "name-only", "user-invocable-only", "off");

  static final List<String> OF_A_PROJECT = List.of(LOCAL, SHARED);

  /** All that applies to a session started here. */
  static SettingsFiles all(Workspace workspace) {
    Path here = workspace.environment().cwd();
    boolean isElsewhere = workspace.chosen() != null && !here.startsWith(workspace.root());
    return startedIn(workspace, isElsewhere ? workspace.root() : here).warned();
  }

  /** Only the local file is also read from the repository's root. */
  static SettingsFiles startedIn(Workspace workspace, Path start) {
    Environment environment = workspace.environment();
    Path managed = Folders.managed(environment);
    Path dropIns = managed.resolve("managed-settings.d");
    List<Path> files = new ArrayList<>();
    workspace.tree().list(dropIns).stream()
        .filter(name -> name.endsWith(".json"))
        .forEach(name -> files.add(0, dropIns.resolve(name)));
    files.addAll(
        List.of(
            managed.resolve("managed-settings.json"),
            workspace.tree().repositoryOf(start).orElse(start).resolve(LOCAL),
            start.resolve(LOCAL),
            start.resolve(SHARED),
            Folders.personal(environment).resolve("settings.json")));
    return new SettingsFiles(
        workspace, files.stream().distinct().map(file -> layer(workspace, file)).toList(), true);
  }

  /** Only the project's committed file, which is the same on every machine. */
  static SettingsFiles shared(Workspace workspace) {
    return new SettingsFiles(
            workspace, List.of(layer(workspace, workspace.root().resolve(SHARED))), false)
        .warned();
  }

  /** One bad value makes the host pass over the whole file. */
  private static Layer layer(Workspace workspace, Path file) {
    try {
      Json settings = parse(workspace, file);
      String fault = fault(settings).orElse(null);
      return new Layer(file, fault == null ? settings : Json.object(), fault);
    } catch (IOException e) {
      return new Layer(file, Json.object(), Refusal.reason(e));
    }
  }

  private SettingsFiles warned() {
    for (Layer layer : layers) {
      if (layer.fault() != null) {
        workspace
            .notices()
            .warn(
                "the host ignores all of "
                    + workspace.display(layer.file())
                    + ": "
                    + layer.fault());
      }
    }
    return this;
  }

  private static Optional<String> fault(Json settings) {
    if (settings.keys().contains(FRACTION)
        && settings.number(FRACTION).filter(share -> share > 0 && share <= 1).isEmpty()) {
      return Optional.of(FRACTION + " must be a number above 0 and at most 1, without quotes");
    }
    if (settings.keys().contains(ENTRY_CHARS)
        && settings.number(ENTRY_CHARS).filter(chars -> chars >= 1 && chars % 1 == 0).isEmpty()) {
      return Optional.of(ENTRY_CHARS + " must be a whole number above 0, without quotes");
    }
    if (settings.keys().contains("model") && settings.string("model").isEmpty()) {
      return Optional.of("model must be a name in quotes");
    }
    Json overrides = settings.child(Overrides.KEY);
    return overrides.keys().stream()
        .filter(name -> !LEVELS.contains(overrides.string(name).orElse("")))
        .findFirst()
        .map(
            name ->
                "'"
                    + name
                    + "' in "
                    + Overrides.KEY
                    + " must be one of "
                    + String.join(", ", LEVELS));
  }

  /** A missing or empty file is normal; a malformed one is a warning. */
  static Json read(Workspace workspace, Path file) {
    try {
      return parse(workspace, file);
    } catch (IOException e) {
      workspace
          .notices()
          .warn(
              "ignoring "
                  + workspace.display(file)
                  + ": "
                  + Refusal.reason(e)
                  + "; mend it, since the host cannot use it either");
      return Json.object();
    }
  }

  private static Json parse(Workspace workspace, Path file) throws IOException {
    String text =
        workspace.tree().isTaken(file)
            ? TextFile.read(workspace.tree(), file, Limits.JSON_BYTES).text()
            : "";
    return text.isBlank() ? Json.object() : Json.parse(text);
  }

  private <T> Optional<T> first(Function<Json, Optional<T>> lookup) {
    for (Layer layer : layers) {
      Optional<T> value = lookup.apply(layer.settings());
      if (value.isPresent()) {
        return value;
      }
    }
    return Optional.empty();
  }

  Optional<Double> fraction() {
    return first(layer -> layer.number(FRACTION));
  }

  int entryChars() {
    return first(layer -> layer.number(ENTRY_CHARS))
        .map(Double::intValue)
        .orElse(Facts.entryChars());
  }

  Optional<String> model() {
    return first(layer -> layer.string("model"));
  }

  boolean disablesBundled() {
    return isOn("CLAUDE_CODE_DISABLE_BUNDLED_SKILLS")
        || first(layer -> layer.flag("disableBundledSkills")).orElse(false);
  }

  /** What the settings give to a session beats what the shell does. */
  Optional<String> variable(String name) {
    return first(layer -> layer.child("env").strings(name).stream().findFirst())
        .or(() -> personal ? workspace.environment().get(name) : Optional.empty())
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }

  boolean isOn(String variable) {
    return variable(variable)
        .map(Words::lower)
        .filter(List.of("1", "true", "yes", "on")::contains)
        .isPresent();
  }

  /** A variable that holds a number above zero. */
  Optional<Double> count(String name) {
    Optional<String> value = variable(name);
    Optional<Double> number =
        value
            .filter(text -> text.matches("\\d+(\\.\\d+)?([eE]\\d)?"))
            .map(Double::valueOf)
            .filter(parsed -> parsed >= 1);
    if (value.isPresent() && number.isEmpty()) {
      workspace
          .notices()
          .warn("ignoring " + name + "=" + value.get() + ": it is not a number above zero");
    }
    return number;
  }

  Optional<Boolean> pluginEnabled(String id) {
    return first(layer -> layer.child("enabledPlugins").flag(id));
  }

  Overrides overrides() {
    return new Overrides(layers);
  }

  /** on, name-only, user-invocable-only or off. */
  String override(String command) {
    return overrides().of(command).map(Overrides.Choice::level).orElse("on");
  }
}
