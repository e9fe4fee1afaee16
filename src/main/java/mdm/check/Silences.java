package mdm.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.check.rule.Finding;
import mdm.document.Document;
import mdm.document.text.Lines;

/** The {@code mdm-ignore} comments of one file. */
final class Silences {
  private static final Pattern IGNORE =
      Pattern.compile("(?:<!--|#)\\s*mdm-ignore(-file)?:?((?:[ \\t,]+[a-z][a-z*-]*)*)");

  private static final int WHOLE_FILE = 0;
  private static final String EVERY_RULE = "";

  /** The rules and families that are switched off, by line. */
  private final Map<Integer, Set<String>> named = new HashMap<>();

  Silences(Document document) {
    String text = document.text();
    if (text.contains("mdm-ignore")) {
      IGNORE
          .matcher(text)
          .results()
          .filter(comment -> !document.markdown().inCode(comment.start()))
          .forEach(comment -> add(document, comment));
    }
  }

  /** A comment covers its own line, and the next line with text if it stands alone. */
  private void add(Document document, MatchResult comment) {
    String text = document.text();
    List<String> rules =
        Stream.of(comment.group(2).split("[ \\t,]+"))
            .map(word -> word.replaceFirst("-+$", ""))
            .filter(word -> !word.isEmpty())
            .toList();
    int first = comment.group(1) != null ? WHOLE_FILE : document.lines().lineOf(comment.start());
    int last = first;
    if (first != WHOLE_FILE
        && text.substring(document.lines().span(first).start(), comment.start()).isBlank()) {
      int next = Lines.next(text, comment.end());
      while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
        next++;
      }
      last = document.lines().lineOf(next);
    }
    for (int line = first; line <= last; line++) {
      named
          .computeIfAbsent(line, unused -> new HashSet<>())
          .addAll(rules.isEmpty() ? List.of(EVERY_RULE) : rules);
    }
  }

  boolean cover(Finding finding) {
    return !named.isEmpty()
        && Stream.of(WHOLE_FILE, finding.line())
            .flatMap(line -> named.getOrDefault(line, Set.of()).stream())
            .anyMatch(word -> word.equals(EVERY_RULE) || finding.rule().isNamedBy(word));
  }
}
