package mdm.prune.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Looks for a set of words in source code, at the speed of reading it. */
final class CodeWords {
  private static final Pattern SOURCE =
      Pattern.compile(
          ".*\\.([cm]?[jt]sx?|py|pyi|rs|go|java|kt|kts|scala|rb|php|cs|fs|swift|c|h|cc|cpp|hpp|cu|m|mm|ex|exs|dart|vue|svelte|sh|lua|zig|sql|proto|graphql|prisma|json|ya?ml|toml|xml|css|html|tf|gradle|ps1|cmake)");
  private static final Pattern TEST =
      Pattern.compile(
          "(?i)(.*/)?(tests?|__tests__|fixtures?|examples?|e2e|specs?)/.*|.*[._](test|spec)\\.\\w+|(.*/)?test_[^/]*");
  private static final Pattern DECLARER =
      Pattern.compile(
          "\\b(?:def|class|fn|func|function|type|interface|struct|enum|trait|record|macro_rules!|export"
              + " const|pub const|^const) +$",
          Pattern.MULTILINE);
  private static final int SLOTS = 1 << 20;

  private final Set<String> words;
  private final BitSet hashes = new BitSet(SLOTS);

  CodeWords(Set<String> words) {
    this.words = words;
    words.forEach(word -> hashes.set(word.hashCode() & (SLOTS - 1)));
  }

  static boolean isSource(String path) {
    return SOURCE.matcher(path).matches();
  }

  static boolean isProduct(String path) {
    return isSource(path) && !TEST.matcher(path).matches();
  }

  /** Those of the words that the code holds; with {@code declared}, only where it declares them. */
  Set<String> in(byte[] code, boolean declared) {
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
        String word = new String(code, start, at - start, ISO_8859_1);
        int lead = Math.min(start, 24);
        if (words.contains(word)
            && (!declared
                || DECLARER.matcher(new String(code, start - lead, lead, ISO_8859_1)).find())) {
          found.add(word);
        }
      }
      start = at + 1;
      hash = 0;
    }
    return found;
  }

  /** The names that the text declares. */
  static Set<String> declaredIn(String text) {
    Set<String> all =
        Pattern.compile("\\w{4,}")
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    return new CodeWords(all).in(text.getBytes(UTF_8), true);
  }
}
