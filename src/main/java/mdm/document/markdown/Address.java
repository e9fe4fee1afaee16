package mdm.document.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;

/**
 * A link's address in its parts, each as written.
 *
 * @param query with its question mark, or empty
 * @param fragment with its hash, or empty
 */
public record Address(String path, String query, String fragment) {
  public static Address of(String written) {
    int hash = written.indexOf('#') < 0 ? written.length() : written.indexOf('#');
    int question = written.indexOf('?') < 0 ? hash : Math.min(hash, written.indexOf('?'));
    return new Address(
        written.substring(0, question), written.substring(question, hash), written.substring(hash));
  }

  /** A URL, or anything else with a scheme. */
  public boolean isExternal() {
    int colon = path.indexOf(':');
    return path.startsWith("//") || (colon > 0 && path.lastIndexOf('/', colon) < 0);
  }

  /** Whether it depends on the folder of the file that holds it. */
  public boolean isRelative() {
    return !isExternal()
        && (path.isEmpty() || "/~${<%".indexOf(path.charAt(0)) < 0 || isEscape(path, 0));
  }

  public String decodedPath() {
    return decode(path);
  }

  /** The fragment without its hash. */
  public String anchor() {
    return fragment.isEmpty() ? "" : decode(fragment.substring(1));
  }

  /** The file that a relative address names. */
  public Optional<Path> target(Path citingFile) {
    try {
      return isRelative()
          ? Optional.of(
              path.isEmpty() ? citingFile : citingFile.resolveSibling(decodedPath()).normalize())
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Escapes what would end or misdirect an address; letters of any script stay readable. */
  public static String encode(String path) {
    StringBuilder encoded = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (c <= ' ' || "%()<>#?\"'\\:".indexOf(c) >= 0) {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      } else {
        encoded.append(c);
      }
    }
    return encoded.toString();
  }

  private static String decode(String written) {
    if (written.indexOf('%') < 0 && written.indexOf('\\') < 0 && written.indexOf('&') < 0) {
      return written;
    }
    String text = written.replace("&amp;", "&").replaceAll("\\\\([\\p{Punct}&&[^.]])", "$1");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = 0;
    while (at < text.length()) {
      boolean escape = isEscape(text, at);
      int next = escape ? at + 3 : text.offsetByCodePoints(at, 1);
      bytes.writeBytes(
          escape
              ? HexFormat.of().parseHex(text, at + 1, next)
              : text.substring(at, next).getBytes(UTF_8));
      at = next;
    }
    return bytes.toString(UTF_8);
  }

  private static boolean isEscape(String text, int at) {
    return text.charAt(at) == '%'
        && at + 2 < text.length()
        && HexFormat.isHexDigit(text.charAt(at + 1))
        && HexFormat.isHexDigit(text.charAt(at + 2));
  }
}
