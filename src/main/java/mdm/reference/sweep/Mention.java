package mdm.reference.sweep;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdm.document.text.Lines;
import mdm.io.FileTree;
import mdm.io.Words;

/** A line that names the subject and is left as it is. For a symbolic link, the line is 0. */
public record Mention(Path file, int line, String text, Naming.Kind kind) {
  private static final int REACH = 200;

  /** One for each line, the surest first. What is exact and still left as it is will break. */
  public static List<Mention> of(Collection<Naming> namings) {
    Map<String, Mention> byLine = new LinkedHashMap<>();
    namings.stream()
        .sorted(Comparator.comparing(Naming::kind))
        .forEach(
            naming ->
                byLine.computeIfAbsent(
                    naming.line() + " " + naming.document().path(), unused -> of(naming)));
    return List.copyOf(byLine.values());
  }

  private static Mention of(Naming naming) {
    String text = naming.document().text();
    return new Mention(
        naming.document().path(),
        naming.line(),
        Words.wellFormed(Lines.around(text, naming.span().start(), REACH).of(text).strip()),
        naming.kind() == Naming.Kind.EXACT ? Naming.Kind.BREAKS : naming.kind());
  }

  public static Mention ofLink(FileTree tree, Path link) {
    return new Mention(
        link, 0, "a link to " + tree.linkTarget(link).orElseThrow(), Naming.Kind.BREAKS);
  }

  public boolean breaks() {
    return kind == Naming.Kind.BREAKS;
  }
}
