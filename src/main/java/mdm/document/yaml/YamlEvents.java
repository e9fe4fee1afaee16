package mdm.document.yaml;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdm.document.text.Span;
import mdm.document.yaml.Yaml.Invalid;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Sequence;
import mdm.document.yaml.YamlValue.Style;
import mdm.io.Limits;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds values from SnakeYAML's events. */
final class YamlEvents {
  private final String source;
  private final int base;
  private final boolean hasSurrogates;
  private final ParserImpl parser;
  private final Map<String, YamlValue> anchors = new HashMap<>();
  private int aliases;

  private YamlEvents(String source, int base) {
    this.source = source;
    this.base = base;
    hasSurrogates = Words.length(source) != source.length();
    parser = new ParserImpl(new StreamReader(new WholePairs(source)), new LoaderOptions());
  }

  /** SnakeYAML fails when a read ends between the halves of a surrogate pair. */
  private static final class WholePairs extends StringReader {
    WholePairs(String text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      return count > 1 && Character.isHighSurrogate(buffer[offset + count - 1])
          ? count + (int) skip(-1)
          : count;
    }
  }

  static Mapping parse(String source, int base) throws Invalid {
    if (source.length() > Limits.YAML_CHARS) {
      throw new Invalid(
          "it is longer than the limit of " + Words.number(Limits.YAML_CHARS) + " characters",
          base,
          true);
    }
    YamlEvents reader = new YamlEvents(source, base);
    try {
      return reader.document();
    } catch (MarkedYAMLException e) {
      // An unclosed quote or a line without a colon shows only later; point at where it began.
      boolean begunEarlier =
          e.getContextMark() != null
              && String.valueOf(e.getContext()).matches(".*(simple key|quoted scalar|flow).*");
      throw new Invalid(
          Words.oneLine(String.valueOf(e.getProblem())),
          reader.offset(begunEarlier ? e.getContextMark() : e.getProblemMark()));
    } catch (ReaderException e) {
      throw new Invalid(
          String.format("the control character U+%04X is not allowed", e.getCodePoint()),
          base + Math.max(0, source.indexOf(e.getCodePoint())));
    } catch (YAMLException | IllegalArgumentException e) {
      throw new Invalid(Words.oneLine(String.valueOf(e.getMessage())), base);
    }
  }

  private Mapping document() throws Invalid {
    parser.getEvent();
    if (parser.getEvent().is(Event.ID.StreamEnd)) {
      return Mapping.EMPTY;
    }
    YamlValue root = value(0);
    parser.getEvent();
    if (!parser.checkEvent(Event.ID.StreamEnd)) {
      throw new Invalid("a second document starts here", offset(parser.peekEvent().getStartMark()));
    }
    if (root instanceof Mapping mapping) {
      return mapping;
    }
    if (root instanceof Scalar scalar && scalar.isNull()) {
      return Mapping.EMPTY;
    }
    throw new Invalid("expected lines of the form 'key: value'", root.span().start());
  }

  private YamlValue value(int depth) throws Invalid {
    NodeEvent event = (NodeEvent) parser.getEvent();
    Span span = new Span(offset(event.getStartMark()), offset(event.getEndMark()));
    if (depth > Limits.YAML_DEPTH) {
      throw new Invalid(
          "it is nested deeper than the limit of " + Limits.YAML_DEPTH, span.start(), true);
    }
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor(), span);
    }
    YamlValue value =
        event instanceof ScalarEvent scalar
            ? new Scalar(Words.wellFormed(scalar.getValue()), style(scalar), span)
            : collection((CollectionStartEvent) event, span, depth);
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), value);
    }
    return value;
  }

  private static Style style(ScalarEvent scalar) {
    return switch (scalar.getScalarStyle()) {
      case PLAIN -> Style.PLAIN;
      case LITERAL, FOLDED -> Style.BLOCK;
      default -> Style.QUOTED;
    };
  }

  private YamlValue alias(String anchor, Span span) throws Invalid {
    YamlValue value = anchors.get(anchor);
    if (value == null) {
      throw new Invalid(
          "'*" + anchor + "' reads as an alias, but no anchor has that name", span.start());
    }
    if (++aliases > Limits.YAML_ALIASES) {
      throw new Invalid(
          "it has more aliases than the limit of " + Limits.YAML_ALIASES, span.start(), true);
    }
    return value instanceof Scalar scalar ? new Scalar(scalar.text(), Style.QUOTED, span) : value;
  }

  private YamlValue collection(CollectionStartEvent start, Span opening, int depth) throws Invalid {
    List<YamlValue> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd) && !parser.checkEvent(Event.ID.MappingEnd)) {
      items.add(value(depth + 1));
    }
    int closing = offset(parser.getEvent().getEndMark());
    int end =
        start.isFlow() || items.isEmpty() ? closing : items.get(items.size() - 1).span().end();
    Span span = new Span(opening.start(), Math.max(end, opening.start()));
    if (start.is(Event.ID.SequenceStart)) {
      return new Sequence(items, start.isFlow(), span);
    }
    List<Field> fields = new ArrayList<>();
    for (int i = 0; i < items.size(); i += 2) {
      Span place = items.get(i).span();
      Scalar key =
          items.get(i) instanceof Scalar scalar
              ? scalar
              : new Scalar(
                  source.substring(place.start() - base, place.end() - base), Style.PLAIN, place);
      fields.add(new Field(key, items.get(i + 1)));
    }
    return new Mapping(fields, start.isFlow(), span);
  }

  /** SnakeYAML counts code points. */
  private int offset(@Nullable Mark mark) {
    int index = mark == null ? 0 : mark.getIndex();
    return base
        + (hasSurrogates
            ? source.offsetByCodePoints(0, Math.min(index, Words.length(source)))
            : Math.min(index, source.length()));
  }
}
