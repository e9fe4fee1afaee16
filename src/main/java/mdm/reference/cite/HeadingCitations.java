package mdm.reference.cite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.markdown.Markdown.Prose;
import mdm.document.text.Span;
import mdm.io.PathText;
import mdm.io.Words;

/** Pairs a heading that is quoted beside a Markdown file with that file. */
public final class HeadingCitations {
  private static final int REACH = 400;
  private static final Pattern HASHES = Pattern.compile("#{1,6}\\s+(?=\\S)");
  private static final Pattern QUOTED =
      Pattern.compile(
          "(?i)\\b(?:section|heading)\\s+[`\"“]([^`\"”#][^`\"”]{2,100})[`\"”]|(?<!\\S)[`\"“]([^`\"”#\\s][^`\"”]{2,100})[`\"”]\\s+(?:section|heading)\\b");
  private static final Pattern ASIDE = Pattern.compile("`#[^`]*+`|\\([^()`]*+\\)");
  private static final Set<String> JOINING_WORDS =
      Set.of(
          "",
          "in",
          "from",
          "of",
          "the",
          "file",
          "section",
          "sections",
          "heading",
          "headings",
          "under",
          "and",
          "or",
          "see",
          "at",
          "especially",
          "specifically",
          "including",
          "its",
          "s",
          "particular",
          "namely");

  /**
   * A quoted title, the file that it stands beside, and other files cited nearby that may hold it.
   */
  public record Cited(Span title, Path file, List<Path> alternatives) {}

  /** A resolved citation of a Markdown file. */
  public record CitedFile(Span span, Path file) {}

  private final String text;
  private final Markdown markdown;
  private final List<CitedFile> files;

  private HeadingCitations(Document document, List<CitedFile> files) {
    text = document.text();
    markdown = document.markdown();
    this.files = files;
  }

  public static List<Cited> find(Document document, List<CitedFile> files) {
    List<Span> quoted =
        files.isEmpty()
            ? List.of()
            : document.recall(
                "quoted", Span.LIST, () -> new HeadingCitations(document, files).titles());
    if (quoted.isEmpty()) {
      return List.of();
    }
    HeadingCitations finder = new HeadingCitations(document, files);
    List<Cited> found = new ArrayList<>();
    for (Prose prose : finder.markdown.prose()) {
      List<Span> titles = prose.span().select(quoted, title -> title);
      if (titles.isEmpty()) {
        continue;
      }
      List<CitedFile> own = finder.filesIn(prose);
      List<CitedFile> introduced =
          prose.intro() == null ? List.of() : finder.filesIn(prose.intro());
      if (own.isEmpty() && introduced.isEmpty()) {
        continue;
      }
      List<Path> nearby =
          Stream.concat(own.stream(), introduced.stream()).map(CitedFile::file).toList();
      for (Span title : titles) {
        own.stream()
            .filter(file -> finder.joins(file.span(), title))
            .min(Comparator.comparingInt(file -> Math.abs(file.span().start() - title.start())))
            .or(() -> finder.listedUnder(prose, title, introduced))
            .ifPresent(file -> found.add(new Cited(title, file.file(), nearby)));
      }
    }
    return found;
  }

  private List<Span> titles() {
    return markdown.prose().stream()
        .flatMap(prose -> titlesIn(prose.span()).stream())
        .sorted()
        .toList();
  }

  private List<CitedFile> filesIn(Prose prose) {
    return prose.span().select(files, CitedFile::span);
  }

  private List<Span> titlesIn(Span block) {
    List<Span> titles = new ArrayList<>();
    for (Markdown.CodeSpan code : block.select(markdown.codeSpans(), Markdown.CodeSpan::span)) {
      Matcher hashes = HASHES.matcher(text).region(code.span().start(), code.span().end());
      if (hashes.lookingAt() && !code.text().matches(".*[<>{}].*")) {
        titles.add(new Span(hashes.end(), code.span().end()));
      }
    }
    String words = block.of(text);
    Matcher quoted = QUOTED.matcher(text).region(block.start(), block.end());
    while ((words.contains("ection") || words.contains("eading")) && quoted.find()) {
      int group = quoted.start(1) >= 0 ? 1 : 2;
      if (!PathText.isMarkdown(quoted.group(group))
          && Character.isUpperCase(quoted.group(group).charAt(0))) {
        titles.add(new Span(quoted.start(group), quoted.end(group)));
      }
    }
    return titles;
  }

  /** An item that opens with a heading, in a list that a file leads into. */
  private Optional<CitedFile> listedUnder(Prose item, Span title, List<CitedFile> introduced) {
    Prose intro = item.intro();
    if (intro == null
        || introduced.isEmpty()
        || !filesIn(item).isEmpty()
        || !joins(Span.at(item.span().start()), title)) {
      return Optional.empty();
    }
    return Optional.of(introduced.get(introduced.size() - 1))
        .filter(file -> joins(file.span(), Span.at(intro.span().end())));
  }

  /** Whether only words such as "in" and "under", and other headings, stand between the two. */
  private boolean joins(Span one, Span other) {
    Span a = outer(one);
    Span b = outer(other);
    int from = Math.min(a.end(), b.end());
    int to = Math.max(a.start(), b.start());
    if (from > to || to - from > REACH) {
      return false;
    }
    String between = ASIDE.matcher(text.substring(from, to)).replaceAll(" ");
    return !between.matches("(?s).*(\\.\\s+\\S|[|+]).*")
        && JOINING_WORDS.containsAll(List.of(Words.lower(between).split("[^\\p{L}\\p{N}]+")));
  }

  private Span outer(Span span) {
    return span.length() == 0 ? span : markdown.withMarkup(span);
  }
}
