package mdm.document.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import mdm.io.cache.Codec;
import mdm.io.cache.Tape;

/** The characters of a text from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) implements Comparable<Span> {
  public static final Span START = new Span(0, 0);

  public static final Codec<List<Span>> LIST =
      Codec.listOf(
          new Codec<>() {
            @Override
            public void write(Span span, Tape tape) {
              span.write(tape);
            }

            @Override
            public Span read(Tape tape) {
              return Span.read(tape);
            }
          });

  public static Span read(Tape tape) {
    int start = tape.number();
    return new Span(start, start + tape.number());
  }

  public Tape write(Tape tape) {
    return tape.put(start).put(length());
  }

  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public String of(String text) {
    return text.substring(start, end);
  }

  /** In the order of the text. */
  @Override
  public int compareTo(Span other) {
    return start != other.start
        ? Integer.compare(start, other.start)
        : Integer.compare(end, other.end);
  }

  public int length() {
    return end - start;
  }

  public boolean contains(int offset) {
    return offset >= start && offset < end;
  }

  /** The item whose span holds the offset, among items that are in order and do not overlap. */
  public static <T> Optional<T> find(List<T> items, Function<T, Span> span, int offset) {
    int index = lastStartingBy(items, span, offset);
    return index >= 0 && span.apply(items.get(index)).contains(offset)
        ? Optional.of(items.get(index))
        : Optional.empty();
  }

  /** The items, of an ordered list, that start inside this span. */
  public <T> List<T> select(List<T> items, Function<T, Span> span) {
    return items.subList(
        lastStartingBy(items, span, start - 1) + 1, lastStartingBy(items, span, end - 1) + 1);
  }

  /** The index of the last item that starts at or before the offset, or -1. */
  public static <T> int lastStartingBy(List<T> items, Function<T, Span> span, int offset) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (span.apply(items.get(middle)).start() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }
}
