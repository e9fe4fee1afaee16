package mdm.reference.cite;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import mdm.io.PathText;
import mdm.io.Words;

/** Tells a name that stands for any file from the name of one. */
public final class StandIns {
  private static final Pattern PATTERN =
      Pattern.compile(
          "[<>{}*$\\[\\]|^…]|\\.\\.\\.|(?:^|/)path/to\\b|\\.local\\.\\w+$|(?:^|/)(?:my|your|some)[-_]");

  /** A capital that counts, as in stageN.md, or a run of them, as in 0NN-title.md. */
  private static final Pattern COUNTER =
      Pattern.compile("(?<=[a-z\\d/_-]|^)(?:[NX]|NN+|XX+|YYYY)(?![A-Za-z])");

  private static final Set<String> NONSENSE = Set.of("foo", "bar", "baz", "xxx", "xyz");

  /** Words that say what goes in their place. */
  private static final Set<String> BLANKS = Set.of("name", "filename", "placeholder");

  private static final Set<String> WHOLE_BLANKS = Set.of("file", "topic", "script");

  private StandIns() {}

  public static boolean isIn(String path) {
    if (PATTERN.matcher(path).find() || COUNTER.matcher(path).find()) {
      return true;
    }
    for (String part : Words.lower(path).split("/")) {
      List<String> words = List.of(part.replaceFirst("\\.\\w+$", "").split("[_.-]"));
      if (words.stream().anyMatch(NONSENSE::contains)
          || (!words.isEmpty() && BLANKS.contains(words.get(words.size() - 1)))) {
        return true;
      }
    }
    return WHOLE_BLANKS.contains(PathText.name(path).replaceFirst("\\d?\\.\\w+$", ""));
  }
}
