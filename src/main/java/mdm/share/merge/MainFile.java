package mdm.share.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.text.Lines;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlValue;
import mdm.git.remote.Content;
import mdm.git.remote.Merged;

/**
 * Merges a SKILL.md. Lines that merge cleanly can still spoil a header, as when each side adds
 * {@code metadata} in another place. The two headers are then one conflict.
 */
final class MainFile {
  /** Aliases can make a small header huge. */
  private static final int DEEPEST = 6;

  private MainFile() {}

  static Merged merge(Content base, Content installed, Content theirs, Merged.Side winner) {
    Content ours = GhHeader.undone(installed, base);
    Optional<Set<String>> shared =
        keysOf(ours)
            .flatMap(
                mine ->
                    keysOf(theirs)
                        .map(
                            others ->
                                mine.stream()
                                    .filter(others::contains)
                                    .collect(Collectors.toSet())));
    boolean spoils =
        shared.isPresent()
            && Stream.of(Merged.Side.OURS, Merged.Side.THEIRS)
                .map(side -> keysOf(Merged.of(base, ours, theirs, side).content()))
                .anyMatch(keys -> keys.filter(all -> all.containsAll(shared.get())).isEmpty());
    return Merged.of(spoils ? withEmptyHeader(base) : base, ours, theirs, winner);
  }

  /** Empty unless it has a header that parses, and repeats no key. */
  private static Optional<Set<String>> keysOf(Content skill) {
    Frontmatter header =
        Frontmatter.of(new String(skill.bytes(), UTF_8).replaceFirst("^\\uFEFF", ""));
    boolean isSound =
        header.state() == Frontmatter.State.PRESENT
            && header.failure() == null
            && !repeatsAKey(header.fields(), 0);
    return isSound ? Optional.of(new HashSet<>(names(header.fields()))) : Optional.empty();
  }

  private static List<String> names(YamlValue.Mapping mapping) {
    return mapping.fields().stream().map(YamlValue.Field::name).toList();
  }

  private static boolean repeatsAKey(YamlValue value, int depth) {
    if (depth > DEEPEST) {
      return false;
    }
    if (value instanceof YamlValue.Mapping mapping) {
      return new HashSet<>(names(mapping)).size() < mapping.fields().size()
          || mapping.fields().stream().anyMatch(field -> repeatsAKey(field.value(), depth + 1));
    }
    return value instanceof YamlValue.Sequence list
        && list.items().stream().anyMatch(item -> repeatsAKey(item, depth + 1));
  }

  private static Content withEmptyHeader(Content base) {
    String text = new String(base.bytes(), ISO_8859_1);
    String rule = "---" + Lines.ending(text);
    return new Content(
        (rule + rule + text.substring(Frontmatter.bodyStartOf(text))).getBytes(ISO_8859_1),
        base.mode());
  }
}
