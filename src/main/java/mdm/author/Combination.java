package mdm.author;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.TextFile;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlValue;

/** Joins a partial, or a second pattern, to the text of a new skill. */
final class Combination {
  private Combination() {}

  static String append(String main, String section) {
    String ending = Lines.ending(main);
    return main
        + Lines.paddingAfter(main, ending)
        + section.strip().replaceAll("\r?\n", ending)
        + ending;
  }

  /** The other's text becomes one section, and the fields that only it has join the frontmatter. */
  static String merge(String main, String title, String other) {
    Document second = new Document(Path.of(title), TextFile.of(other));
    List<Edit> demotions =
        second.markdown().outline().stream()
            .filter(heading -> !heading.setext())
            .map(
                heading ->
                    heading.level() == 1
                        ? new Edit(heading.span(), "")
                        : Edit.insert(heading.marker().start(), "#"))
            .toList();
    String section = "## " + title + "\n\n" + Edit.apply(other, second.body(), demotions).strip();
    YamlValue.Mapping own = Frontmatter.of(main).fields();
    String added =
        second.fields().fields().stream()
            .filter(field -> own.field(field.name()).isEmpty())
            .map(
                field ->
                    other.substring(field.key().span().start(), field.value().span().end()).strip()
                        + Lines.ending(main))
            .collect(joining());
    return append(
        own.fields().isEmpty()
            ? main
            : Edit.apply(
                main,
                List.of(
                    Edit.insert(
                        Lines.startOf(
                            main, Lines.beforeEnding(main, Frontmatter.bodyStartOf(main))),
                        added))),
        section);
  }
}
