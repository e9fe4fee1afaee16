package mdm.reference.cite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue;
import mdm.reference.cite.Citation.Kind;

/** Finds all that a page may mean of its project. It is generous, and knows no verdicts. */
public final class MentionFinder {
  private static final Pattern PATH =
      Pattern.compile(
          "(?<![\\w/.:@~$*{}<>%-])(?:\\.{1,3}/|…/)?+\\.?+[\\w@][\\w@-]*+[./][\\w@./…()\\[\\]+-]{0,300}+");
  private static final Pattern CODE = Pattern.compile("[\\w.:#@&<>()\\[\\], …!?=$/*\"'{}-]+");
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "(?<![\\w</-])(?=\\w*(?:[a-z][A-Z]|[A-Za-z\\d]_[A-Za-z]))[A-Za-z_]\\w{4,}+(?![/-]|\\.[a-z]{1,4}$)");
  private static final Pattern PACKAGE =
      Pattern.compile("@[a-z][\\w-]*/[a-z][\\w.-]*\\w|[a-z][a-z\\d]*(?:-[a-z\\d]+){1,8}");
  private static final Pattern GLOB =
      Pattern.compile("(?:[^\\s,{\"'\\[\\]]|\\{[^{}\\r\\n]*\\}|\\[\\w+\\])++");
  private static final List<String> GLOB_KEYS = List.of("paths", "globs", "applyTo");

  private static final char FIRST_OF_EAST_ASIA = 0x2E80;

  private final Document document;
  private final String text;
  private final List<Citation> found;
  private final BitSet taken = new BitSet();

  private MentionFinder(Document document) {
    this.document = document;
    text = document.text();
    found = new ArrayList<>();
  }

  /** Those that only history can judge, which {@link Citation#in} leaves out. */
  public static List<Citation> beyondCitations(Document document) {
    return document.recall("mentions", Citation.CODEC, () -> new MentionFinder(document).find());
  }

  private List<Citation> find() {
    // In Chinese or Korean no space parts a path from the words around it.
    Citation.in(document).stream()
        .filter(
            citation ->
                citation.kind() != Kind.PROSE
                    || citation.path().chars().allMatch(c -> c < FIRST_OF_EAST_ASIA))
        .forEach(citation -> take(citation.span()));
    document.markdown().links().forEach(link -> take(link.whole()));
    document.markdown().comments().forEach(this::take);
    GLOB_KEYS.forEach(key -> document.fields().field(key).ifPresent(field -> globs(field.value())));
    DrawnTrees.in(document).forEach(this::addUnlessTaken);
    CitationFinder.find(document, true).stream()
        .filter(citation -> citation.namesSkill() || citation.hasVariable())
        .forEach(this::addUnlessTaken);
    paths();
    found.addAll(TaskCitations.in(document));
    document.markdown().codeSpans().forEach(this::names);
    return found;
  }

  private void take(Span span) {
    taken.set(span.start(), span.end());
  }

  private void addUnlessTaken(Citation citation) {
    if (taken.get(citation.span().start(), citation.span().end()).isEmpty()) {
      found.add(citation);
      take(citation.span());
    }
  }

  private void globs(YamlValue value) {
    if (value instanceof YamlValue.Sequence list) {
      list.items().stream().filter(YamlValue.Scalar.class::isInstance).forEach(this::globs);
      return;
    }
    Matcher glob = GLOB.matcher(text).region(value.span().start(), value.span().end());
    while (glob.find()) {
      addUnlessTaken(Citation.plain(Kind.GLOB, new Span(glob.start(), glob.end()), glob.group()));
    }
  }

  private void paths() {
    for (Span word : PathWords.split(text, new Span(0, text.length()))) {
      if (PathWords.mayCite(text, word) && !word.of(text).contains("://")) {
        Matcher path = PATH.matcher(text).region(word.start(), word.end());
        while (path.find()) {
          path(path.start(), path.end()).ifPresent(this::addUnlessTaken);
        }
      }
    }
  }

  /** Of a pattern such as src/old/*.ts, the folder is the mention. */
  private Optional<Citation> path(int start, int rawEnd) {
    int end = rawEnd;
    if (end < text.length() && "*{<$".indexOf(text.charAt(end)) >= 0) {
      end = text.lastIndexOf('/', end) + 1;
    }
    while (end > start && ".()[]".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    String path = end > start ? text.substring(start, end) : "";
    boolean isShaped = PathWords.hasExtension(path) || path.matches(".+/.+");
    return isShaped
        ? Optional.of(Citation.plain(Kind.SAMPLE, new Span(start, end), path))
        : Optional.empty();
  }

  private void names(Markdown.CodeSpan code) {
    Span span = code.span();
    if (PACKAGE.matcher(span.of(text)).matches()) {
      found.add(Citation.plain(Kind.NAME, span, span.of(text)));
    } else if (CODE.matcher(code.text()).matches()) {
      Matcher name = IDENTIFIER.matcher(text).region(span.start(), span.end());
      while (name.find()) {
        found.add(Citation.plain(Kind.NAME, new Span(name.start(), name.end()), name.group()));
      }
    }
  }
}
