package mdm.host.claude;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mdm.document.text.TextFile;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/** The host's settings files, merged key by key: managed, then local, project and user. */
record SettingsFiles(List<Json> layers, boolean personal) {

  private static final String FRACTION = "skillListingBudgetFraction";
  private static final String ENTRY_CHARS = "skillListingMaxDescChars";

  /** Everything that applies on this machine. */
  static SettingsFiles all(Workspace workspace) {
    Path managed = Folders.managed(workspace.environment());
    Path dropIns = managed.resolve("managed-settings.d");
    List<Path> files = new ArrayList<>();
    workspace.tree().list(dropIns).stream()
        .filter(name -> name.endsWith(".json"))
        .forEach(name -> files.add(0, dropIns.resolve(name)));
    files.add(managed.resolve("managed-settings.json"));
    for (String name : workspace.host().settingsFiles()) {
      projectFolders(workspace).forEach(folder -> files.add(folder.resolve(name)));
    }
    files.add(Folders.personal(workspace.environment()).resolve("settings.json"));
    return new SettingsFiles(
        files.stream().distinct().map(file -> layer(workspace, file)).toList(), true);
  }

  private static Json layer(Workspace workspace, Path file) {
    Json settings = read(workspace, file);
    for (String key : List.of(FRACTION, ENTRY_CHARS)) {
      if (settings.keys().contains(key) && number(settings, key).isEmpty()) {
        workspace
            .notices()
            .warn(
                "ignoring "
                    + key
                    + " in "
                    + workspace.display(file)
                    + ": it must be a number "
                    + (key.equals(FRACTION) ? "above 0 and at most 1" : "of at least 1")
                    + ", without quotes");
      }
    }
    return settings;
  }

  private static Optional<Double> number(Json settings, String key) {
    return settings
        .number(key)
        .filter(value -> key.equals(FRACTION) ? value > 0 && value <= 1 : value >= 1);
  }

  private static List<Path> projectFolders(Workspace workspace) {
    Path cwd = workspace.environment().cwd();
    return Stream.concat(
            Workspace.chain(workspace.environment(), workspace.tree(), cwd).stream()
                .filter(folder -> folder.startsWith(workspace.root())),
            Stream.of(workspace.tree().repositoryOf(cwd).orElse(workspace.root())))
        .distinct()
        .toList();
  }

  /** Only the project's committed file, which is the same on every machine. */
  static SettingsFiles shared(Workspace workspace) {
    return new SettingsFiles(
        List.of(layer(workspace, workspace.root().resolve(".claude/settings.json"))), false);
  }

  /** A missing or empty file is normal; a malformed one is a warning. */
  static Json read(Workspace workspace, Path file) {
    try {
      String text =
          workspace.tree().isTaken(file)
              ? TextFile.read(workspace.tree(), file, Limits.JSON_BYTES).text()
              : "";
      return text.isBlank() ? Json.object() : Json.parse(text);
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

  private <T> Optional<T> first(Function<Json, Optional<T>> lookup) {
    return layers.stream().flatMap(layer -> lookup.apply(layer).stream()).findFirst();
  }

  Optional<Double> fraction() {
    return first(layer -> number(layer, FRACTION));
  }

  int entryChars() {
    return first(layer -> number(layer, ENTRY_CHARS))
        .map(Double::intValue)
        .orElse(Facts.entryChars());
  }

  /** A variable that the settings give to the host's sessions. */
  Optional<String> variable(String name) {
    return first(layer -> layer.child("env").strings(name).stream().findFirst());
  }

  Optional<Boolean> pluginEnabled(String id) {
    return first(layer -> layer.child("enabledPlugins").flag(id));
  }

  /**
   * on, name-only, user-invocable-only or off. Which name the host uses is unknown, so both count.
   */
  String override(Entry entry) {
    if (entry.origin().scope() == Scope.PLUGIN) {
      return "on";
    }
    return first(
            layer ->
                layer
                    .child("skillOverrides")
                    .string(entry.name())
                    .or(
                        () ->
                            layer
                                .child("skillOverrides")
                                .string(entry.document().fields().text("name"))))
        .orElse("on");
  }
}
