package mdm.io.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Numbers and texts as bytes: written once, and read back in the same order. */
public final class Tape {

  /** Thrown when a value is too large to be worth keeping. */
  static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final int longest;
  private byte[] bytes;
  private int at;

  Tape(int longest) {
    this.longest = longest;
    bytes = new byte[64];
  }

  Tape(byte[] bytes, int start) {
    this.bytes = bytes;
    longest = bytes.length;
    at = start;
  }

  byte[] written() {
    return Arrays.copyOf(bytes, at);
  }

  int position() {
    return at;
  }

  void skip(int count) {
    at += count;
  }

  public Tape put(int number) {
    makeRoom(5);
    int rest = number;
    for (; (rest & ~0x7F) != 0; rest >>>= 7) {
      bytes[at++] = (byte) (rest | 0x80);
    }
    bytes[at++] = (byte) rest;
    return this;
  }

  public int number() {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = bytes[at++];
      number |= (part & 0x7F) << shift;
      if (part >= 0) {
        return number;
      }
    }
  }

  public Tape put(boolean flag) {
    return put(flag ? 1 : 0);
  }

  public boolean flag() {
    return number() == 1;
  }

  /** Unless it is ASCII, char by char, since no encoding keeps a lone surrogate. */
  public Tape put(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    // A lone surrogate is encoded as a question mark.
    boolean ascii =
        encoded.length == text.length()
            && (text.indexOf('?') < 0 || text.equals(new String(encoded, ISO_8859_1)));
    put(ascii).put(text.length());
    if (ascii) {
      return put(encoded, 0, encoded.length);
    }
    for (int i = 0; i < text.length(); i++) {
      put(text.charAt(i));
    }
    return this;
  }

  public String text() {
    boolean ascii = flag();
    int length = number();
    if (ascii) {
      at += length;
      return new String(bytes, at - length, length, ISO_8859_1);
    }
    char[] chars = new char[length];
    for (int i = 0; i < length; i++) {
      chars[i] = (char) number();
    }
    return new String(chars);
  }

  public <T> Tape put(Collection<T> items, Codec<T> codec) {
    put(items.size());
    for (T item : items) {
      codec.write(item, this);
    }
    return this;
  }

  public <T> List<T> list(Codec<T> codec) {
    int size = number();
    List<T> items = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      items.add(codec.read(this));
    }
    return items;
  }

  Tape put(byte[] source, int start, int length) {
    makeRoom(length);
    System.arraycopy(source, start, bytes, at, length);
    at += length;
    return this;
  }

  private void makeRoom(int count) {
    if (at + count > bytes.length) {
      if (at + count > longest) {
        throw new Full();
      }
      bytes = Arrays.copyOf(bytes, Math.max(at + count, bytes.length * 2));
    }
  }
}
