package mdm.shard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.markdown.Markdown.Heading;
import mdm.document.markdown.Markdown.Label;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import org.jspecify.annotations.Nullable;

/** One shard as it is read back: its text, and only as much of its outline as joining needs. */
record Pieces(
    Path file,
    String text,
    List<Heading> headings,
    List<Markdown.Link> links,
    List<Label> definitions,
    boolean endsInFence,
    boolean endsInHtml,
    Manifest.@Nullable Part part) {
  /** In a part's {@code added}: its last line had no ending of its own. */
  static final String FINAL_ENDING = "final-line-ending";

  static Pieces of(Path file, TextFile content, Manifest.@Nullable Part part) {
    Markdown markdown = new Document(file, content).required().markdown();
    boolean html =
        !markdown.prose().isEmpty() && markdown.prose().get(markdown.prose().size() - 1).html();
    return new Pieces(
        file,
        content.text(),
        markdown.headings(),
        markdown.links(),
        markdown.definitions(),
        markdown.openFence().isPresent(),
        html,
        part);
  }

  Span all() {
    return new Span(0, text.length());
  }

  boolean isEdited() {
    return part == null || !Manifest.hashOf(text).equals(part.hash());
  }

  Optional<String> added(String kind) {
    return Optional.ofNullable(part == null ? null : part.added().get(kind));
  }

  Optional<Inserts.Found> insert(String kind) {
    return added(kind).flatMap(hash -> Inserts.find(text, kind, hash));
  }

  /** How far to lower its headings, so that the highest lands on the level that it came from. */
  int shift(int level) {
    int highest =
        headings.stream().filter(Heading::topLevel).mapToInt(Heading::level).min().orElse(1);
    return Math.max(0, (part == null ? level : part.shift() + 1) - highest);
  }
}
