package mdm.reference.lookup;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.git.Histories;
import mdm.io.Lazy;
import mdm.io.Words;
import mdm.io.cache.Codec;

/**
 * The headings that a file offers. Titles are reduced to their letters, since people quote loosely.
 */
public final class Outline {
  private static final Pattern TITLE_PARTS = Pattern.compile("[:(]| [-–—] |(?<=^[\\d.]{1,8}) ");

  private final Document document;
  private final Set<String> anchors;
  private final Set<String> titles;
  private final NearHeadings near;
  private final Lazy<Optional<HeadingHistory>> past;

  /** {@code file} is the document's real path. */
  public Outline(Document document, Path file, Histories histories) {
    this.document = document;
    List<String> folded =
        document.recall(
            "anchors",
            Codec.TEXTS,
            () -> Anchors.of(document.markdown()).keySet().stream().map(Words::fold).toList());
    anchors = new HashSet<>(folded);
    titles = new HashSet<>(document.recall("titles", Codec.TEXTS, () -> titlesOf(document)));
    near = new NearHeadings(document, folded);
    past =
        new Lazy<>(
            () ->
                histories
                    .of(file)
                    .map(
                        history ->
                            new HeadingHistory(history, new Document(file, document.file()))));
  }

  private static List<String> titlesOf(Document document) {
    Set<String> titles = new HashSet<>();
    document
        .markdown()
        .headings()
        .forEach(heading -> titles.addAll(waysToQuote(Anchors.plain(heading.title()))));
    // A template shows its headings in a fence, and some authors use bold lines as headings.
    String text = document.text();
    for (int at = 0; at < text.length(); at = Lines.next(text, at)) {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      if (text.startsWith("#", at) || text.startsWith("**", at) || text.startsWith("- **", at)) {
        titles.addAll(
            waysToQuote(text.substring(at, Lines.endOf(text, at)).replaceFirst("^[#* -]+", "")));
      }
    }
    return List.copyOf(titles);
  }

  /** "Step 4" will do for "Step 4: Write the results", and "Setup" for "2. Setup". */
  private static List<String> waysToQuote(String title) {
    return Stream.concat(Stream.of(title), Stream.of(TITLE_PARTS.split(title)))
        .map(Anchors::letters)
        .toList();
  }

  Document document() {
    return document;
  }

  NearHeadings near() {
    return near;
  }

  /** Nothing is known to be missing from a file that cannot be read. */
  boolean hasAnchor(String anchor) {
    return anchors.contains(Words.fold(anchor)) || document.problem().isPresent();
  }

  boolean hasTitle(String title) {
    return titles.contains(Anchors.letters(title)) || document.problem().isPresent();
  }

  List<String> headings() {
    return document.markdown().headings().stream().map(Markdown.Heading::title).toList();
  }

  Optional<HeadingHistory.Loss> lossOf(String title) {
    return past.get().flatMap(history -> history.of(Anchors.letters(title)));
  }

  /** An earlier heading may have taken the title's plain slug. */
  String anchorOf(String title) {
    Anchors given = new Anchors();
    for (Markdown.Heading heading : document.markdown().headings()) {
      String anchor = given.next(heading.title());
      if (heading.title().equals(title)) {
        return anchor;
      }
    }
    return Anchors.slug(title);
  }
}
