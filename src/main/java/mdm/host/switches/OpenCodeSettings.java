package mdm.host.switches;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.text.JsonText;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.library.Workspace;

/** Where OpenCode takes its settings from. Every list has the weakest first. */
record OpenCodeSettings(Launch launch) {
  static final String FILE = "opencode.json";
  private static final String FOLDER = ".opencode";
  private static final Pattern VARIABLE = Pattern.compile("\\{env:([^}]+)}");

  private static List<Path> in(Path folder) {
    return List.of(folder.resolve(FILE), folder.resolve(FILE + "c"));
  }

  Path userFolder() {
    return launch.userFolder("XDG_CONFIG_HOME", ".config").resolve("opencode");
  }

  List<Path> ofUser() {
    List<Path> files = new ArrayList<>(List.of(userFolder().resolve("config.json")));
    files.addAll(in(userFolder()));
    return files;
  }

  /** Of the plain files the nearest is the strongest, and of those in .opencode the farthest. */
  List<Path> ofProject() {
    Workspace workspace = launch.workspace();
    List<Path> upwards = Workspace.chain(workspace.environment(), workspace.tree(), launch.start());
    List<Path> downwards = new ArrayList<>(upwards);
    Collections.reverse(downwards);
    List<Path> files = new ArrayList<>();
    downwards.forEach(folder -> files.addAll(in(folder)));
    upwards.forEach(folder -> files.addAll(in(folder.resolve(FOLDER))));
    return files;
  }

  List<Layer> layers() {
    if (!launch.personal()) {
      return read(ofProject());
    }
    Environment environment = launch.workspace().environment();
    List<Path> files = new ArrayList<>(ofUser());
    environment.path("OPENCODE_CONFIG").ifPresent(files::add);
    files.addAll(ofProject());
    files.addAll(in(launch.home().resolve(FOLDER)));
    environment.path("OPENCODE_CONFIG_DIR").ifPresent(folder -> files.addAll(in(folder)));
    List<Layer> layers = new ArrayList<>(read(files));
    variable("OPENCODE_CONFIG_CONTENT", "%s").ifPresent(layers::add);
    variable("OPENCODE_PERMISSION", "{\"permission\": %s}").ifPresent(layers::add);
    return layers;
  }

  List<Layer> read(List<Path> files) {
    return files.stream().map(file -> Layer.of(launch, file, text -> parse(text.text()))).toList();
  }

  /** The host fills in variables before it parses, so one may stand without quotes. */
  private Json parse(String text) throws IOException {
    String filled =
        VARIABLE
            .matcher(text)
            .replaceAll(found -> Matcher.quoteReplacement(valueOf(found.group(1))));
    return Permissions.requireValid(new JsonText(filled).values());
  }

  private String valueOf(String variable) {
    return launch.personal() ? launch.workspace().environment().get(variable).orElse("") : "";
  }

  private Optional<Layer> variable(String name, String form) {
    Optional<String> value = launch.workspace().environment().get(name);
    try {
      return value.isEmpty()
          ? Optional.empty()
          : Optional.of(new Layer("$" + name, parse(form.formatted(value.get())), null));
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }
}
