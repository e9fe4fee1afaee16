package mdm.share.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.document.text.JsonText;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.library.Marketplace;

/** The text of a marketplace's manifest while it is edited. Each edit leaves every other byte. */
final class ManifestDraft {
  private static final String PLUGINS = "plugins";
  private static final String SKILLS = "skills";

  private final FileTree tree;
  private final Path root;
  private String text;
  private Marketplace marketplace;

  ManifestDraft(FileTree tree, Path root, String text) throws IOException {
    this.tree = tree;
    this.root = root;
    this.text = text;
    marketplace = Marketplace.of(tree, root, Json.parse(text));
    requireLists(new JsonText(text));
  }

  /** An item is edited by its place in its list, so nothing of another type may stand there. */
  private void requireLists(JsonText json) throws IOException {
    for (int index = 0; index < size(); index++) {
      if (json.get(entry(index, SKILLS, "#" + plugin(index).listed().size())).isPresent()) {
        throw new IOException("'skills' of '" + plugin(index).name() + "' is not a list of paths");
      }
    }
  }

  String text() {
    return text;
  }

  /** What the text means now. */
  Marketplace marketplace() {
    return marketplace;
  }

  Marketplace.Plugin plugin(int index) {
    return marketplace.plugins().get(index);
  }

  int size() {
    return marketplace.plugins().size();
  }

  OptionalInt find(Predicate<Marketplace.Plugin> test) {
    return IntStream.range(0, size()).filter(index -> test.test(plugin(index))).findFirst();
  }

  /** A folder as a manifest writes it. */
  static String path(Path from, Path to) {
    return to.equals(from) ? "./" : "./" + PathText.relative(from, to);
  }

  /** Makes this folder the entry's source, and says so. */
  String point(int index, Path plugin) throws IOException {
    set(index, "source", path(root, plugin));
    return "pointed '" + plugin(index).name() + "' at " + path(root, plugin);
  }

  void add(String name, String source) throws IOException {
    String entry =
        "{\"name\": " + JsonText.quoted(name) + ", \"source\": " + JsonText.quoted(source) + "}";
    become(new JsonText(text).withItem(List.of(PLUGINS), entry));
  }

  void remove(int index) throws IOException {
    become(new JsonText(text).without(entry(index)));
  }

  void set(int index, String key, String value) throws IOException {
    become(new JsonText(text).with(entry(index, key), JsonText.quoted(value)));
  }

  void list(int index, String path) throws IOException {
    List<String> skills = entry(index, SKILLS);
    if (plugin(index).entry().string(SKILLS).isPresent()) {
      JsonText json = new JsonText(text);
      become(json.with(skills, "[" + json.get(skills).orElseThrow() + "]"));
    }
    become(new JsonText(text).withItem(skills, JsonText.quoted(path)));
  }

  void unlist(int index, String path) throws IOException {
    int item = plugin(index).listed().indexOf(path);
    become(new JsonText(text).without(entry(index, SKILLS, "#" + item)));
  }

  private static List<String> entry(int index, String... below) {
    return Stream.concat(Stream.of(PLUGINS, "#" + index), Stream.of(below)).toList();
  }

  private void become(String edited) throws IOException {
    text = edited;
    marketplace = Marketplace.of(tree, root, Json.parse(edited));
  }
}
