package mdm.reference.cite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.markdown.Anchors;
import mdm.document.text.Span;
import mdm.io.PathText;
import mdm.reference.cite.Citation.Kind;

/** Tells a path from the many words that look like one. */
public final class PathWords {
  /** A path into one of the folders that skills keep their own files in. */
  public static final Pattern BUNDLED = Pattern.compile("(?:\\./)?(references|assets|scripts)/.*");

  private static final int LONGEST = 400;
  private static final String OPENERS = "([\"'*“‘<|";
  private static final String CLOSERS = ")]\"'*”’>|.,;:!?。，";
  private static final String LEAD = "@?(?:\\$\\{?\\w++\\}?+\"?+/|\\{\\{?+[\\w-]++\\}\\}?+/)?";

  /** Web frameworks name folders such as (app) and [id]. */
  private static final String PATH =
      "(?:[\\p{L}\\p{M}\\p{N}_.~+@/ -]++|(?<=/)(?:\\([\\w-]++\\)|\\[[\\w-]++\\])(?=/))++";

  private static final String TAIL = "(?:#[\\p{L}\\p{N}_%-]++|::?[\\w:.()-]++)?";
  private static final Pattern WORD = Pattern.compile("(" + LEAD + ")(" + PATH + ")(" + TAIL + ")");

  private PathWords() {}

  /** The runs of text between white space. */
  static List<Span> split(String text, Span part) {
    List<Span> words = new ArrayList<>();
    int start = part.start();
    for (int at = start; at <= part.end(); at++) {
      if (at == part.end() || text.charAt(at) <= ' ' || text.charAt(at) == 0xA0) {
        if (at > start) {
          words.add(new Span(start, at));
        }
        start = at + 1;
      }
    }
    return words;
  }

  /** The word without the punctuation and emphasis around it. */
  static Span trim(String text, Span word) {
    int start = word.start();
    int end = word.end();
    while (start < end && OPENERS.indexOf(text.charAt(start)) >= 0 && !isGlob(text, start)) {
      start++;
    }
    while (end > start
        && CLOSERS.indexOf(text.charAt(end - 1)) >= 0
        && !(text.charAt(end - 1) == '*' && start == word.start())) {
      end--;
    }
    return new Span(start, end);
  }

  private static boolean isGlob(String text, int at) {
    return text.startsWith("*.", at) || text.startsWith("*/", at);
  }

  /** A cheap test that nearly every word of prose fails. */
  static boolean mayCite(String text, Span word) {
    for (int at = word.start(); at < word.end() - 1; at++) {
      char c = text.charAt(at);
      if (c == '/' || ((c == '.' || c == ':') && Character.isLetter(text.charAt(at + 1)))) {
        return word.length() <= LONGEST;
      }
    }
    return false;
  }

  public static Optional<Citation> path(String text, Span word, Kind kind) {
    Matcher parts = WORD.matcher(text).region(word.start(), word.end());
    if (word.length() > LONGEST || !parts.matches()) {
      return Optional.empty();
    }
    String lead = parts.group(1);
    String path = parts.group(2);
    boolean marked = kind != Kind.PROSE || lead.endsWith("/");
    boolean shaped =
        marked
            ? (hasExtension(path) || path.contains("/") || lead.endsWith("/"))
            : (hasExtension(path) && (path.contains("/") || PathText.isMarkdown(path)));
    if (!shaped
        || path.startsWith("/")
        || path.contains("//")
        || path.contains("...")
        || (lead.equals("@") && !hasExtension(path))) {
      return Optional.empty();
    }
    return Optional.of(
        new Citation(
            lead.startsWith("@") && kind != Kind.SAMPLE ? Kind.ATTACHMENT : kind,
            word,
            lead,
            path,
            parts.group(3),
            null));
  }

  public static boolean hasExtension(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/')
        && dot > 0
        && dot < path.length() - 1
        && path.length() - dot <= 11
        && Character.isLetter(path.charAt(dot + 1))
        && Anchors.letters(path.substring(dot)).length() == path.length() - dot - 1;
  }

  /** Whether the path says by itself that it is one of the skill's own files. */
  public static boolean isAnchored(Citation citation) {
    String path = citation.path();
    return hasExtension(path)
        && (citation.hasVariable()
            || BUNDLED.matcher(path).matches()
            || ((path.startsWith("./") || path.startsWith("../")) && PathText.isMarkdown(path)));
  }
}
