package mdm.document.yaml;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Sequence;

/** Checks that edits do to frontmatter only what they set out to do. */
public final class HeaderProof {
  /** Aliases can make a small header huge. */
  private static final int DEEPEST_COMPARED = 8;

  private HeaderProof() {}

  /** What the edits would harm, as in "its frontmatter would stop parsing". */
  public static Optional<String> harm(Frontmatter before, Frontmatter after, List<Edit> edits) {
    if (parses(before) && !parses(after)) {
      return Optional.of("its frontmatter would stop parsing");
    }
    List<Span> inHeader =
        edits.stream()
            .map(Edit::span)
            .filter(span -> span.start() <= before.closing().end())
            .toList();
    return before.fields().fields().stream()
        .filter(
            field ->
                inHeader.stream().noneMatch(span -> touches(span, field))
                    && before.fields().field(field.name()).orElseThrow().key().equals(field.key()))
        .filter(
            field ->
                after
                    .fields()
                    .field(field.name())
                    .filter(now -> same(field.value(), now.value(), 0))
                    .isEmpty())
        .findFirst()
        .map(field -> "the value of '" + field.name() + "' would change too");
  }

  private static boolean parses(Frontmatter header) {
    return header.state() == Frontmatter.State.PRESENT && header.failure() == null;
  }

  private static boolean touches(Span edit, Field field) {
    return edit.end() > field.key().span().start()
        && edit.start() <= Math.max(field.key().span().end(), field.value().span().end());
  }

  private static boolean same(YamlValue a, YamlValue b, int depth) {
    if (a instanceof Scalar first && b instanceof Scalar second) {
      return first.text().equals(second.text());
    }
    List<YamlValue> left = parts(a);
    List<YamlValue> right = parts(b);
    return a.getClass() == b.getClass()
        && left.size() == right.size()
        && (depth == DEEPEST_COMPARED
            || IntStream.range(0, left.size())
                .allMatch(i -> same(left.get(i), right.get(i), depth + 1)));
  }

  private static List<YamlValue> parts(YamlValue value) {
    if (value instanceof Mapping map) {
      return map.fields().stream().flatMap(field -> Stream.of(field.key(), field.value())).toList();
    }
    return value instanceof Sequence list ? list.items() : List.of();
  }
}
