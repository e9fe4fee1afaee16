package mdm.shard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import mdm.document.markdown.Anchors;
import mdm.io.Words;

/** Names shards after their headings, so that the names work on every disk. */
final class FileNames {
  private static final int LONGEST_BYTES = 80;
  private static final Pattern RESERVED =
      Pattern.compile("con|prn|aux|nul|(com|lpt)\\d|index|skill|claude|agents");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** {@code existing} are names that are in the folder already and must stay. */
  FileNames(Collection<String> existing) {
    existing.forEach(name -> taken.add(Words.fold(name)));
  }

  String next(String title, int position) {
    StringBuilder slug = new StringBuilder();
    int bytes = 0;
    for (int c : Words.composed(Words.lower(Anchors.plain(title))).codePoints().toArray()) {
      bytes += c < 0x80 ? 1 : Character.toString(c).getBytes(UTF_8).length;
      if (bytes > LONGEST_BYTES) {
        break;
      }
      // A mark with no letter before it is what is left of an emoji.
      if (Character.isLetterOrDigit(c)
          || (Anchors.isWordCharacter(c)
              && c != 0xFE0F
              && !slug.isEmpty()
              && slug.charAt(slug.length() - 1) != '-')) {
        slug.appendCodePoint(c);
      } else if (c != '\''
          && c != '’'
          && !slug.isEmpty()
          && slug.charAt(slug.length() - 1) != '-') {
        slug.append('-');
      }
    }
    String base = slug.substring(0, slug.length() - (slug.toString().endsWith("-") ? 1 : 0));
    // On a disk that ignores case, claude.md would be read as the folder's instructions.
    base =
        base.isEmpty()
            ? "section-" + position
            : RESERVED.matcher(base).matches() ? base + "-section" : base;
    String name = base + ".md";
    while (!taken.add(Words.fold(name))) {
      name = base + "-" + (repeats.merge(base, 1, Integer::sum) + 1) + ".md";
    }
    return name;
  }
}
