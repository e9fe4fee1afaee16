package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import mdm.document.Document;
import mdm.git.remote.Content;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.library.lock.LockEntry;
import mdm.library.lock.SkillFolder;

/** Installs mdm's own starter skills. They become the user's, so the lock does not know them. */
public final class Starter {
  private final Delivery delivery;
  private final FileTree tree;
  private final Path shelf;

  public Starter(Delivery delivery, Path shelf) {
    this.delivery = delivery;
    this.shelf = shelf;
    tree = delivery.workspace.tree();
  }

  /** With no names, all of them. One whose name is taken is passed over. */
  public void add(List<String> names) {
    List<String> offered =
        tree.list(shelf).stream().filter(name -> tree.isFolder(shelf.resolve(name))).toList();
    StringBuilder texts = new StringBuilder();
    for (String name : names.isEmpty() ? offered : List.copyOf(new LinkedHashSet<>(names))) {
      if (!offered.contains(name)) {
        throw new Refusal(
            "the starter library has no skill '" + name + "'",
            "it has " + String.join(", ", offered));
      }
      if (delivery.isTaken(name)) {
        delivery
            .workspace
            .notices()
            .warn("leaving out '" + name + "', since the library has a skill of that name");
        continue;
      }
      SortedMap<String, Content> files = SkillFolder.read(tree, shelf.resolve(name));
      files.values().forEach(file -> texts.append(new String(file.bytes(), UTF_8)));
      LockEntry origin = new LockEntry("starter", "", "", name, "", new TreeMap<>());
      delivery.attempt(name, origin, () -> install(name, origin, files));
    }
    tree.list(shelf).stream()
        .filter(
            name ->
                name.endsWith(".rules.md") && texts.indexOf(name) >= 0 && !delivery.isTaken(name))
        .forEach(this::installRules);
  }

  private Standing install(String name, LockEntry origin, Map<String, Content> files) {
    Path folder = delivery.lock.library().resolve(name);
    delivery.accept(
        new FolderWriter(tree, delivery.lock.newPlan(), folder).change(Map.of(), files, Map.of()));
    delivery.announce(name, Map.of(), files);
    return Standing.of(folder, origin, "added", List.of());
  }

  private void installRules(String name) {
    byte[] text = Document.read(tree, shelf.resolve(name), Limits.SKILL_BYTES).file().bytes();
    delivery.accept(delivery.lock.newPlan().create(delivery.lock.library().resolve(name), text));
  }
}
