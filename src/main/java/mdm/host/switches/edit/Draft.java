package mdm.host.switches.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.write.Plan;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * One settings file as it will be, with the record of how to take the changes back.
 *
 * @param file its real path
 * @param saved what is on the disk; null if nothing
 */
public record Draft(Path file, @Nullable TextFile saved, ProvedText text, UndoRecord undo) {
  static Draft open(Workspace workspace, Path file) {
    FileTree tree = workspace.tree();
    Path real = tree.real(file);
    String source = workspace.display(file);
    TextFile saved;
    try {
      saved = tree.isTaken(file) ? TextFile.read(tree, file, Limits.JSON_BYTES) : null;
    } catch (IOException e) {
      throw ProvedText.refusal(source, e);
    }
    ProvedText text = ProvedText.of(file, source, saved == null ? "" : saved.text());
    UndoRecord undo = UndoRecord.read(workspace, real).against(text);
    if (!text.isEmpty()) {
      return new Draft(real, saved, text, undo);
    }
    int missing = (int) PathText.upwards(real).stream().filter(path -> !tree.exists(path)).count();
    String blank = saved != null && saved.text().isBlank() ? saved.text() : null;
    return new Draft(real, saved, text, undo.startingFrom(missing, blank));
  }

  public Json values() {
    return text.values();
  }

  public Optional<String> get(List<String> path) {
    return text.get(path);
  }

  /** With an edit that need not be remembered. */
  public Draft edited(ProvedText other) {
    return new Draft(file, saved, other, undo);
  }

  public Draft remembering(UndoRecord other) {
    return new Draft(file, saved, text, other);
  }

  /** With the value there, in a way that can be taken back. */
  public Draft set(List<String> path, String value) {
    return edited(text.with(path, value))
        .remembering(undo.with(new Replaced(path, get(path).orElse(null), value, null)));
  }

  /** With an empty object or array there, unless there is something already. */
  public Draft holding(List<String> path, String empty) {
    return values().at(path).isPresent() ? this : set(path, empty);
  }

  /** As {@link #set}, but the member moves to the end of its object. */
  public Draft setLast(List<String> path, String value) {
    List<String> parent = parentOf(path);
    // Its place is noted as it is without any switch, so they can be taken back in any order.
    Draft plain = this;
    for (Replaced other : undo.switchesIn(parent)) {
      plain = plain.restore(other.path());
    }
    String next =
        plain.text.keysAt(parent).stream()
            .dropWhile(key -> !ProvedText.child(parent, key).equals(path))
            .skip(1)
            .findFirst()
            .orElse(null);
    Replaced member = new Replaced(path, plain.get(path).orElse(null), value, next);
    // Moving it back gives the same values, but maybe another layout, so the old one is kept too.
    String object = plain.layoutOf(parent).orElse(plain.get(parent).orElseThrow());
    Replaced layout = new Replaced(parent, object, object, null);
    return edited(text.without(path).with(path, value)).remembering(undo.with(member).with(layout));
  }

  private static List<String> parentOf(List<String> path) {
    return path.subList(0, path.size() - 1);
  }

  /** The object's recorded text, if it still says the same. */
  private Optional<String> layoutOf(List<String> path) {
    return undo.at(path)
        .filter(Replaced::isLayout)
        .map(Replaced::was)
        .filter(object -> text.differsOnlyInLayout(path, object));
  }

  /** With what stood there before {@link #set}; with nothing there, if that is not known. */
  public Draft restore(List<String> path) {
    Replaced value = undo.at(path).orElse(null);
    Draft forgotten = remembering(undo.without(path));
    if (value == null || value.was() == null) {
      return forgotten.edited(text.without(path));
    }
    return forgotten.edited(
        value.next() == null
            ? text.with(path, value.was())
            : text.without(path).withBefore(path, value.was(), keyAfter(value)));
  }

  /**
   * The first of the keys that followed a moved member to be still in its place. If that is gone,
   * the member goes first, where it overrules nothing that overruled it.
   */
  private String keyAfter(Replaced moved) {
    List<String> parent = parentOf(moved.path());
    List<String> others = new ArrayList<>(text.without(moved.path()).keysAt(parent));
    String first = others.isEmpty() ? "" : others.get(0);
    String next = moved.next();
    while (next != null && others.remove(next)) {
      Optional<String> further = undo.at(ProvedText.child(parent, next)).map(Replaced::next);
      if (further.isEmpty()) {
        return next;
      }
      next = further.get();
    }
    return first;
  }

  /** Without the holders that no switch needs any more, the innermost first. */
  public Draft tidied() {
    List<Replaced> values = new ArrayList<>(undo.values());
    Collections.reverse(values);
    Draft draft = this;
    for (Replaced value : values) {
      if (value.isLayout()) {
        draft = draft.laidOutAsBefore(value.path());
      } else if (value.isHolder() && draft.get(value.path()).filter(value::isStill).isPresent()) {
        draft = draft.restore(value.path());
      }
    }
    return draft;
  }

  private Draft laidOutAsBefore(List<String> path) {
    if (!undo.switchesIn(path).isEmpty()) {
      return this;
    }
    return edited(layoutOf(path).map(object -> text.with(path, object)).orElse(text))
        .remembering(undo.awaits(path) ? undo : undo.without(path));
  }

  /** With the member under another key, in the same place. */
  public Draft renamed(List<String> from, List<String> to) {
    return edited(text.renamed(from, to)).remembering(undo.renamed(from, to));
  }

  boolean isChanged() {
    return !text.text().equals(saved == null ? "" : saved.text());
  }

  /** The change of the file, within the bounds of {@code plan}, and of its record. */
  List<Plan> plans(Workspace workspace, Plan plan) {
    if (saved == null) {
      return List.of(
          plan.expect(file, null).create(file, TextFile.of(text.text()).bytes()),
          undo.save(workspace, file));
    }
    if (text.isEmpty() && undo.created() > 0) {
      List<Path> created = PathText.upwards(file).stream().limit(undo.created()).toList();
      Plan folders = new Plan(workspace.tree(), created);
      created.stream().skip(1).forEach(folders::removeIfEmpty);
      return List.of(plan.delete(file, saved.bytes()), folders, undo.spent().save(workspace, file));
    }
    String blank = text.isEmpty() ? undo.blank() : null;
    plan.replace(file, saved.bytes(), saved.with(blank == null ? text.text() : blank).bytes());
    return List.of(plan, (blank == null ? undo : undo.spent()).save(workspace, file));
  }
}
