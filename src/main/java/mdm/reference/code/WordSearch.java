package mdm.reference.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Looks for a set of names in source code, at the speed of reading it. */
final class WordSearch {
  private static final int SLOTS = 1 << 20;

  /** A name such as glaze-adapter is found by its last word. */
  private final Map<String, List<String>> byLastWord = new HashMap<>();

  private final BitSet hashes = new BitSet(SLOTS);

  WordSearch(Collection<String> names) {
    for (String name : names) {
      String word = name.replaceFirst(".*\\W", "");
      byLastWord.computeIfAbsent(word, unused -> new ArrayList<>()).add(name);
      hashes.set(word.hashCode() & (SLOTS - 1));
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
    int start = 0;
    int hash = 0;
    for (int at = 0; at <= code.length; at++) {
      int c = at < code.length ? code[at] : ' ';
      if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= '0' && c <= '9')) {
        hash = 31 * hash + c;
        continue;
      }
      if (hash != 0 && hashes.get(hash & (SLOTS - 1))) {
        for (String name : byLastWord.getOrDefault(text(code, start, at), List.of())) {
          int from = at - name.length();
          if (!found.contains(name)
              && from >= 0
              && text(code, from, at).equals(name)
              && counts.test(from, at)) {
            found.add(name);
          }
        }
      }
      start = at + 1;
      hash = 0;
    }
    return found;
  }

  static String text(byte[] code, int start, int end) {
    return new String(code, start, end - start, ISO_8859_1);
  }
}
