package mdm.reference.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Looks for a set of names in source code, at the speed of reading it. */
final class WordSearch {
  private static final int SLOTS = 1 << 16;
  private static final boolean[] IS_IN_WORD = new boolean[256];

  static {
    for (int c = 0; c < 128; c++) {
      IS_IN_WORD[c] = Character.isLetterOrDigit(c) || c == '_';
    }
  }

  /** A name such as glaze-adapter is found by its last word. */
  private final Map<String, List<String>> byLastWord = new HashMap<>();

  /** By the ends and the length of a word, which rules out nearly all others at a glance. */
  private final boolean[] mayBeWanted = new boolean[SLOTS];

  WordSearch(Collection<String> names) {
    for (String name : names) {
      String word = name.replaceFirst(".*\\W", "");
      byLastWord.computeIfAbsent(word, unused -> new ArrayList<>()).add(name);
      mayBeWanted[slot(word.getBytes(ISO_8859_1), 0, word.length())] = true;
    }
  }

  Set<String> usedIn(byte[] code) {
    return find(code, (start, end) -> true);
  }

  Set<String> declaredIn(String path, byte[] code) {
    return find(code, (start, end) -> Declarations.isAt(path, code, start, end));
  }

  private Set<String> find(byte[] code, BiPredicate<Integer, Integer> counts) {
    Set<String> found = new HashSet<>();
    boolean[] isInWord = IS_IN_WORD;
    for (int at = 0; at < code.length; at++) {
      int start = at;
      while (at < code.length && isInWord[code[at] & 0xFF]) {
        at++;
      }
      if (at > start && mayBeWanted[slot(code, start, at)]) {
        for (String name : byLastWord.getOrDefault(text(code, start, at), List.of())) {
          int from = at - name.length();
          boolean isWhole = from >= 0 && text(code, from, at).equals(name);
          if (isWhole && !found.contains(name) && counts.test(from, at)) {
            found.add(name);
          }
        }
      }
    }
    return found;
  }

  private static int slot(byte[] code, int start, int end) {
    int letters = (code[start] * 31 + code[(start + end) / 2]) * 31 + code[end - 1];
    return (letters * 31 + end - start) & (SLOTS - 1);
  }

  static String text(byte[] code, int start, int end) {
    return new String(code, start, end - start, ISO_8859_1);
  }
}
