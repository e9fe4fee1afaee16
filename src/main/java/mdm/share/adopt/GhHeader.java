package mdm.share.adopt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Set;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlValue;
import mdm.git.remote.Content;

/**
 * {@code gh skill} writes a skill's frontmatter anew: sorted, without comments, and with its own
 * notes.
 */
final class GhHeader {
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
  static boolean isOnlyRewritten(Content installed, Content upstream) {
    String mine = new String(installed.withLf().bytes(), UTF_8);
    return !hasComment(mine)
        && meaning(mine).equals(meaning(new String(upstream.withLf().bytes(), UTF_8)));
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
