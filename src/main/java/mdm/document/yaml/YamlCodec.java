package mdm.document.yaml;

import java.util.ArrayList;
import java.util.List;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Sequence;
import mdm.io.cache.Codec;
import mdm.io.cache.Tape;
import org.jspecify.annotations.Nullable;

/** Parsed YAML, or its failure, in the cache. */
enum YamlCodec implements Codec<YamlCodec.Outcome> {
  INSTANCE;

  private static final int SCALAR = 0;
  private static final int SEQUENCE = 1;
  private static final int MAPPING = 2;

  private static final List<YamlValue.Style> STYLES = List.of(YamlValue.Style.values());

  record Outcome(Mapping fields, Yaml.@Nullable Invalid failure) {}

  @Override
  public void write(Outcome outcome, Tape tape) {
    Yaml.Invalid failure = outcome.failure();
    if (failure != null) {
      tape.put(false).put(failure.problem()).put(failure.offset()).put(failure.isPastLimit());
    } else {
      writeValue(outcome.fields(), tape.put(true));
    }
  }

  @Override
  public Outcome read(Tape tape) {
    return tape.flag()
        ? new Outcome((Mapping) readValue(tape), null)
        : new Outcome(Mapping.EMPTY, new Yaml.Invalid(tape.text(), tape.number(), tape.flag()));
  }

  private static void writeValue(YamlValue value, Tape tape) {
    value.span().write(tape);
    if (value instanceof Scalar scalar) {
      tape.put(SCALAR).put(scalar.text()).put(STYLES.indexOf(scalar.style()));
    } else if (value instanceof Sequence list) {
      tape.put(SEQUENCE).put(list.flow()).put(list.items().size());
      list.items().forEach(item -> writeValue(item, tape));
    } else if (value instanceof Mapping mapping) {
      tape.put(MAPPING).put(mapping.flow()).put(mapping.fields().size());
      for (Field field : mapping.fields()) {
        writeValue(field.key(), tape);
        writeValue(field.value(), tape);
      }
    }
  }

  private static YamlValue readValue(Tape tape) {
    Span span = Span.read(tape);
    int kind = tape.number();
    if (kind == SCALAR) {
      return new Scalar(tape.text(), STYLES.get(tape.number()), span);
    }
    boolean flow = tape.flag();
    List<YamlValue> items = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    for (int left = tape.number(); left > 0; left--) {
      if (kind == SEQUENCE) {
        items.add(readValue(tape));
      } else {
        fields.add(new Field((Scalar) readValue(tape), readValue(tape)));
      }
    }
    return kind == SEQUENCE ? new Sequence(items, flow, span) : new Mapping(fields, flow, span);
  }
}
