package mdm.host.switches.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.document.text.TextFile;
import mdm.io.Hashes;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * What enable needs to give one settings file back as it was. It is kept on this machine, since the
 * file may be personal.
 *
 * @param created how many steps of the file's path, from its end, disable had to create
 * @param blank the file's text, if it held only white space
 * @param values in the order of writing
 */
public record UndoRecord(int created, @Nullable String blank, List<Replaced> values) {
  static final UndoRecord NONE = new UndoRecord(0, null, List.of());

  private static Path placeFor(Workspace workspace, Path settings) {
    return workspace
        .environment()
        .stateFolder()
        .resolve("switches")
        .resolve(Hashes.of(PathText.of(settings)) + ".json");
  }

  static UndoRecord read(Workspace workspace, Path settings) {
    Path file = placeFor(workspace, settings);
    if (!workspace.tree().exists(file)) {
      return NONE;
    }
    String remedy = "remove it; enable then cannot put back what disable replaced in " + settings;
    Json json = TextFile.readStored(workspace.tree(), file, remedy);
    List<Replaced> values = json.children("values").stream().map(Replaced::read).toList();
    if (values.stream().anyMatch(value -> value.path().isEmpty())) {
      throw new Refusal("cannot read " + file + ": a value has no path", remedy);
    }
    return new UndoRecord(json.integer("created", 0), json.string("blank").orElse(null), values);
  }

  Plan save(Workspace workspace, Path settings) {
    Path file = placeFor(workspace, settings);
    Plan plan = new Plan(workspace.tree(), PathText.parent(file));
    if (!equals(NONE)) {
      Json json =
          Json.versioned()
              .put("file", PathText.of(settings))
              .put("created", created)
              .put("blank", blank)
              .putAll("values", values, Replaced::json);
      return plan.write(file, json.pretty().getBytes(UTF_8));
    }
    try {
      return workspace.tree().exists(file)
          ? plan.delete(file, workspace.tree().read(file, Limits.JSON_BYTES))
          : plan;
    } catch (IOException e) {
      throw Refusal.of("cannot read " + file, e);
    }
  }

  public Optional<Replaced> at(List<String> path) {
    return values.stream().filter(value -> value.path().equals(path)).findFirst();
  }

  UndoRecord with(Replaced value) {
    List<Replaced> others = without(value.path()).values;
    return new UndoRecord(
        created, blank, Stream.concat(others.stream(), Stream.of(value)).toList());
  }

  UndoRecord without(List<String> path) {
    return keeping(value -> !value.path().equals(path));
  }

  UndoRecord keeping(Predicate<Replaced> test) {
    return new UndoRecord(created, blank, values.stream().filter(test).toList());
  }
}
