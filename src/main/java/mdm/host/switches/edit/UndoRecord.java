package mdm.host.switches.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
 * @param dormant those that the file lacks for now, as during a git stash or on another branch
 */
public record UndoRecord(
    int created, @Nullable String blank, List<Replaced> values, List<Replaced> dormant) {
  private static final UndoRecord NONE = new UndoRecord(0, null, List.of(), List.of());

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
    return new UndoRecord(
        json.integer("created", 0), json.string("blank").orElse(null), values, List.of());
  }

  /** With only those values in force that the text bears out. */
  UndoRecord against(ProvedText text) {
    List<Replaced> inForce = new ArrayList<>();
    List<Replaced> absent = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      Replaced value = values.get(i);
      Optional<String> found = text.get(value.path());
      boolean isSuperseded =
          values.stream().skip(i + 1L).anyMatch(later -> later.path().equals(value.path()));
      if (isSuperseded || found.isEmpty() || !(value.isHolder() || value.isStill(found.get()))) {
        absent.add(value);
      } else if (!isUsersNow(value, found.get(), text)) {
        inForce.add(value);
      }
    }
    return new UndoRecord(created, blank, List.copyOf(inForce), List.copyOf(absent));
  }

  /** A holder that was left empty by hand, or laid out afresh while it had no switch in it. */
  private boolean isUsersNow(Replaced value, String found, ProvedText text) {
    if (!value.isLayout()) {
      return value.isHolder() && value.isStill(found);
    }
    return !found.equals(value.was())
        && switchesIn(value.path()).stream()
            .noneMatch(inner -> text.get(inner.path()).filter(inner::isStill).isPresent());
  }

  UndoRecord startingFrom(int missingSteps, @Nullable String blankText) {
    return new UndoRecord(missingSteps, blankText, values, dormant);
  }

  /** For a file that is again as disable found it. */
  UndoRecord spent() {
    return keptDormant().isEmpty() ? NONE : keeping(value -> false);
  }

  /** A holder is of use only while a switch may come back into it. */
  private List<Replaced> keptDormant() {
    return dormant.stream().filter(value -> !value.isHolder() || awaits(value.path())).toList();
  }

  boolean awaits(List<String> holder) {
    return dormant.stream().anyMatch(value -> value.isSwitchIn(holder));
  }

  List<Replaced> switchesIn(List<String> holder) {
    return values.stream().filter(value -> value.isSwitchIn(holder)).toList();
  }

  Plan save(Workspace workspace, Path settings) {
    Path file = placeFor(workspace, settings);
    Plan plan = new Plan(workspace.tree(), PathText.parent(file));
    List<Replaced> all = Stream.concat(keptDormant().stream(), values.stream()).toList();
    if (created > 0 || blank != null || !all.isEmpty()) {
      Json json =
          Json.versioned()
              .put("file", PathText.of(settings))
              .put("created", created)
              .put("blank", blank)
              .putAll("values", all, Replaced::json);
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
        created,
        blank,
        Stream.concat(others.stream(), Stream.of(value)).toList(),
        dormant.stream()
            .filter(old -> old.isHolder() || !old.path().equals(value.path()))
            .toList());
  }

  UndoRecord renamed(List<String> from, List<String> to) {
    return new UndoRecord(
        created, blank, values.stream().map(value -> value.following(from, to)).toList(), dormant);
  }

  UndoRecord without(List<String> path) {
    return keeping(value -> !value.path().equals(path));
  }

  private UndoRecord keeping(Predicate<Replaced> test) {
    return new UndoRecord(created, blank, values.stream().filter(test).toList(), dormant);
  }
}
