package mdm.share.merge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Set;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlValue;
import mdm.git.remote.Content;
import mdm.git.remote.LineEndings;

/**
 * {@code gh skill} writes a skill's frontmatter anew: sorted, without comments, and with its own
 * notes.
 */
public final class GhHeader {
  private static final Set<String> NOTES =
      Set.of(
          "github-repo",
          "github-repo-id",
          "github-ref",
          "github-path",
          "github-tree-sha",
          "github-pinned");

  private GhHeader() {}

  /** Whether nothing but that tells the installed file from upstream's. */
  public static boolean isOnlyRewritten(Content installed, Content upstream) {
    String mine = new String(installed.withLf().bytes(), UTF_8);
    return !hasComment(mine)
        && meaning(mine).equals(meaning(new String(upstream.withLf().bytes(), UTF_8)));
  }

  /** The installed file with upstream's own header again, if the user has edited only its body. */
  static Content undone(Content installed, Content upstream) {
    String mine = new String(installed.bytes(), UTF_8);
    String original = new String(upstream.bytes(), UTF_8);
    Frontmatter header = Frontmatter.of(mine);
    Frontmatter originalHeader = Frontmatter.of(original);
    boolean isOnlyGhs =
        hasNotes(mine, header)
            && !hasNotes(original, originalHeader)
            && !hasComment(mine)
            && meaning(header.fields()).equals(meaning(originalHeader.fields()));
    if (!isOnlyGhs || !Arrays.equals(mine.getBytes(UTF_8), installed.bytes())) {
      return installed;
    }
    // gh also drops the blank lines below the header.
    String text =
        original.substring(0, firstLineOfBody(original, originalHeader))
            + mine.substring(firstLineOfBody(mine, header));
    return LineEndings.of(installed).applyTo(new Content(text.getBytes(UTF_8), installed.mode()));
  }

  /** People may name a repository, but only gh records a tree. */
  private static boolean hasNotes(String text, Frontmatter header) {
    return text.substring(0, header.bodyStart()).contains("github-tree-sha");
  }

  private static int firstLineOfBody(String text, Frontmatter header) {
    int at = header.bodyStart();
    while (text.startsWith("\n", at) || text.startsWith("\r", at)) {
      at++;
    }
    return at;
  }

  /** A # that no key or value accounts for starts a comment, and that must be the user's. */
  private static boolean hasComment(String text) {
    Frontmatter header = Frontmatter.of(text);
    return hashesIn(text.substring(0, header.bodyStart())) > hashesIn(meaning(header.fields()));
  }

  private static long hashesIn(String text) {
    return text.chars().filter(c -> c == '#').count();
  }

  private static String meaning(String text) {
    Frontmatter header = Frontmatter.of(text);
    return meaning(header.fields()) + "\n" + text.substring(header.bodyStart()).strip();
  }

  private static String meaning(YamlValue value) {
    if (value instanceof YamlValue.Mapping mapping) {
      return mapping.fields().stream()
          .filter(field -> !NOTES.contains(field.name()))
          .map(field -> field.name() + ":{" + meaning(field.value()) + "}")
          .filter(field -> !field.equals("metadata:{}"))
          .sorted()
          .collect(joining(","));
    }
    return value instanceof YamlValue.Sequence list
        ? list.items().stream().map(GhHeader::meaning).toList().toString()
        : ((YamlValue.Scalar) value).text();
  }
}
