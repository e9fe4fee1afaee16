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
    if (!text.isEmpty()) {
      return new Draft(real, saved, text, stillTrue(UndoRecord.read(workspace, real), text));
    }
    int missing = (int) PathText.upwards(real).stream().filter(path -> !tree.exists(path)).count();
    String blank = saved != null && saved.text().isBlank() ? saved.text() : null;
    return new Draft(real, saved, text, new UndoRecord(missing, blank, List.of()));
  }

  /** What was changed by hand since is the user's. So is a holder that was left empty. */
  private static UndoRecord stillTrue(UndoRecord undo, ProvedText text) {
    return undo.keeping(
        value ->
            text.get(value.path())
                .filter(found -> value.isStill(found) != value.isHolder())
                .isPresent());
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

  /** As {@link #set}, but the member moves to the end from in front of the key {@code next}. */
  public Draft setLast(List<String> path, String value, String next) {
    Replaced member = new Replaced(path, get(path).orElseThrow(), value, next);
    Draft moved = edited(text.without(path).with(path, value)).remembering(undo.with(member));
    // Moving it back gives the same values, but maybe another layout, so the old one is kept too.
    List<String> parent = path.subList(0, path.size() - 1);
    Replaced layout =
        new Replaced(
            parent, get(parent).orElseThrow(), moved.restore(path).get(parent).orElseThrow(), null);
    return moved.remembering(moved.undo.with(layout));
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
            : text.without(path).withBefore(path, value.was(), value.next()));
  }

  /** Without the holders that no switch needs any more, the innermost first. */
  public Draft tidied() {
    List<Replaced> values = new ArrayList<>(undo.values());
    Collections.reverse(values);
    Draft draft = this;
    for (Replaced value : values) {
      if (value.isHolder() && draft.get(value.path()).filter(value::isStill).isPresent()) {
        draft = draft.restore(value.path());
      }
    }
    return draft;
  }

  /** With the member under another key, in the same place. */
  public Draft renamed(List<String> from, List<String> to) {
    return edited(text.renamed(from, to))
        .remembering(
            undo.at(from)
                .map(
                    old ->
                        undo.without(from).with(new Replaced(to, old.was(), old.now(), old.next())))
                .orElse(undo));
  }

  boolean isChanged() {
    return !text.text().equals(saved == null ? "" : saved.text());
  }

  /** The change of the file, within the bounds of {@code plan}, and of its record. */
  List<Plan> plans(Workspace workspace, Plan plan) {
    if (saved == null) {
      return List.of(
          plan.create(file, TextFile.of(text.text()).bytes()), undo.save(workspace, file));
    }
    if (text.isEmpty() && undo.created() > 0) {
      List<Path> created = PathText.upwards(file).stream().limit(undo.created()).toList();
      Plan folders = new Plan(workspace.tree(), created);
      created.stream().skip(1).forEach(folders::removeIfEmpty);
      return List.of(
          plan.delete(file, saved.bytes()), folders, UndoRecord.NONE.save(workspace, file));
    }
    String blank = text.isEmpty() ? undo.blank() : null;
    plan.replace(file, saved.bytes(), saved.with(blank == null ? text.text() : blank).bytes());
    return List.of(plan, (blank == null ? undo : UndoRecord.NONE).save(workspace, file));
  }
}
