package mdm.io.cache;

import java.util.List;

/** How a value is kept in the cache. What is read must equal what was written. */
public interface Codec<T> {
  Codec<String> TEXT =
      new Codec<>() {
        @Override
        public void write(String text, Tape tape) {
          tape.put(text);
        }

        @Override
        public String read(Tape tape) {
          return tape.text();
        }
      };

  Codec<List<String>> TEXTS = listOf(TEXT);

  void write(T value, Tape tape);

  T read(Tape tape);

  static <T> Codec<List<T>> listOf(Codec<T> item) {
    return new Codec<>() {
      @Override
      public void write(List<T> items, Tape tape) {
        tape.put(items, item);
      }

      @Override
      public List<T> read(Tape tape) {
        return tape.list(item);
      }
    };
  }
}
