package mdm.document.markdown;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.io.Words;

/**
 * The {@code #fragments} of headings, as GitHub makes them. One instance numbers one file's
 * repeats.
 */
public final class Anchors {
  private static final Pattern LINK =
      Pattern.compile("!?\\[([^\\[\\]]*+)\\](?:\\([^()]*+\\)|\\[[^\\[\\]]*+\\])");
  private static final Pattern TAG = Pattern.compile("`[^`]*+`|</?[A-Za-z][^<>]*+>");

  private static final Pattern CUSTOM_ID = Pattern.compile("\\s*\\{#([\\w-]++)\\}$");

  private final Map<String, Integer> seen = new HashMap<>();

  /** The anchor of the next heading in the file. */
  public String next(String title) {
    Matcher custom = CUSTOM_ID.matcher(title);
    String base = title.endsWith("}") && custom.find() ? custom.group(1) : slug(title);
    String anchor = base;
    while (seen.containsKey(anchor)) {
      anchor = base + "-" + seen.merge(base, 1, Integer::sum);
    }
    seen.put(anchor, 0);
    return anchor;
  }

  /** Every anchor of a file, with the offset that it leads to. */
  public static Map<String, Integer> of(Markdown markdown) {
    Anchors anchors = new Anchors();
    Map<String, Integer> places = new LinkedHashMap<>();
    for (Markdown.Heading heading : markdown.headings()) {
      places.put(anchors.next(heading.title()), heading.span().start());
      // GitHub takes a custom id for part of the title; other renderers take it for the anchor.
      if (heading.title().endsWith("}")) {
        places.putIfAbsent(slug(heading.title()), heading.span().start());
      }
    }
    for (Markdown.Label id : markdown.htmlAnchors()) {
      places.putIfAbsent(id.name(), id.span().start());
    }
    return places;
  }

  /** A title without links, tags or a custom id; code and emphasis marks stay. */
  public static String plain(String title) {
    String text = title.indexOf('[') < 0 ? title : LINK.matcher(title).replaceAll("$1");
    text =
        text.indexOf('<') < 0
            ? text
            : TAG.matcher(text).replaceAll(match -> match.group().startsWith("`") ? "$0" : "");
    return (text.endsWith("}") ? CUSTOM_ID.matcher(text).replaceAll("") : text).strip();
  }

  public static String slug(String title) {
    String text = Words.lower(Rendering.of(title));
    StringBuilder slug = new StringBuilder();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      if (c == ' ') {
        slug.append('-');
      } else if (c == '-' || c == '_' || isWordCharacter(c)) {
        slug.appendCodePoint(c);
      }
    }
    return slug.toString();
  }

  /** Letters and digits of any script, with the marks that many scripts write vowels with. */
  public static boolean isWordCharacter(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.LETTER_NUMBER;
  }

  /** Only the letters and digits, for comparing headings that people quote loosely. */
  public static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    String lower = Words.composed(Words.lower(text));
    for (int at = 0; at < lower.length(); at += Character.charCount(lower.codePointAt(at))) {
      if (Character.isLetterOrDigit(lower.codePointAt(at))) {
        letters.appendCodePoint(lower.codePointAt(at));
      }
    }
    return letters.toString();
  }
}
