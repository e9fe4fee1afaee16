package mdm.document.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * UTF-8 with a few bytes pasted in from elsewhere. Each stray byte is read as a private-use
 * character that stands for it, so the rest reads right and the file is written back as it was.
 */
final class StrayBytes {
  private static final int BASE = 0xF700;

  private StrayBytes() {}

  static boolean isStray(int c) {
    return c >= BASE + 0x80 && c <= BASE + 0xFF;
  }

  static String decode(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (BASE + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  static byte[] encode(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    int from = 0;
    for (int at = 0; at < text.length(); at++) {
      if (isStray(text.charAt(at))) {
        bytes.writeBytes(text.substring(from, at).getBytes(UTF_8));
        bytes.write(text.charAt(at) - BASE);
        from = at + 1;
      }
    }
    bytes.writeBytes(text.substring(from).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  /** Legacy text forms a valid sequence only now and then, by chance. */
  static boolean areFew(String text) {
    return 2 * text.chars().filter(StrayBytes::isStray).count()
        <= text.chars().filter(c -> c > 0x7F).count();
  }
}
