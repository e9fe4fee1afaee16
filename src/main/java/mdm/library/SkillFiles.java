package mdm.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import mdm.document.text.Edit;
import mdm.document.text.TextFile;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.git.remote.Content;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;

/** The files of an installed skill, and how they stand against the lock. */
public final class SkillFiles {
  private SkillFiles() {}

  /** Git's folder, environments and litter are nobody's edits. */
  public static SortedMap<String, Content> files(FileTree tree, Path folder) {
    SortedMap<String, Content> files = new TreeMap<>();
    for (Path file : tree.filesUnder(folder)) {
      try {
        if (tree.isFile(file) && !FileTree.isLitter(PathText.name(file))) {
          files.put(
              PathText.relative(folder, file),
              new Content(tree.scan(file, Limits.DOCUMENT_BYTES), isExecutable(file)));
        }
      } catch (IOException e) {
        throw Refusal.of("cannot read " + file, e);
      }
    }
    return files;
  }

  private static boolean isExecutable(Path file) throws IOException {
    return Files.exists(file)
        && Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_EXECUTE);
  }

  public static SortedMap<String, String> stamps(Map<String, Content> files) {
    SortedMap<String, String> stamps = new TreeMap<>();
    files.forEach((path, content) -> stamps.put(path, Lock.stamp(content)));
    return stamps;
  }

  /** The files that were changed, added or removed. */
  public static List<String> differences(Map<String, String> before, Map<String, String> after) {
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .sorted()
        .filter(path -> !Objects.equals(before.get(path), after.get(path)))
        .toList();
  }

  public static List<String> edits(FileTree tree, Path folder, Lock.Item item) {
    return differences(item.files(), stamps(files(tree, folder)));
  }

  /** A SKILL.md whose {@code name} field, if it has one, is this name. */
  public static Content renamed(Content main, String name) {
    try {
      TextFile text = TextFile.decode(main.bytes());
      return Frontmatter.of(text.text())
          .fields()
          .scalar("name")
          .filter(value -> value.style() != YamlValue.Style.BLOCK)
          .map(
              value ->
                  new Content(
                      text.with(
                              Edit.apply(
                                  text.text(), List.of(new Edit(value.span(), Yaml.scalar(name)))))
                          .bytes(),
                      main.executable()))
          .orElse(main);
    } catch (IOException binary) {
      return main;
    }
  }
}
