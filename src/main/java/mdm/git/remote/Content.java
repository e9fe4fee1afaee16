package mdm.git.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.io.Lazy;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectInserter;
import org.jspecify.annotations.Nullable;

/** One file as git would store it: its bytes and its mode. */
public final class Content {
  /** Git looks this far for a NUL. */
  private static final int SNIFFED = 8000;

  /** The bytes of a link are its target. */
  public enum Mode {
    PLAIN("644"),
    EXECUTABLE("755"),
    LINK("120");

    private final String digits;

    Mode(String digits) {
      this.digits = digits;
    }
  }

  private final byte[] bytes;
  private final Mode mode;
  private final Lazy<String> id = new Lazy<>(this::computeId);

  public Content(byte[] bytes, Mode mode) {
    this.bytes = bytes;
    this.mode = mode;
  }

  public Content(byte[] bytes, boolean executable) {
    this(bytes, executable ? Mode.EXECUTABLE : Mode.PLAIN);
  }

  public byte[] bytes() {
    return bytes;
  }

  public Mode mode() {
    return mode;
  }

  public boolean executable() {
    return mode == Mode.EXECUTABLE;
  }

  public boolean isLink() {
    return mode == Mode.LINK;
  }

  public boolean isText() {
    for (int i = 0; i < Math.min(bytes.length, SNIFFED); i++) {
      if (bytes[i] == 0) {
        return false;
      }
    }
    return !isLink();
  }

  public Content with(Mode other) {
    return new Content(bytes, other);
  }

  /** One character for each byte, so that text in any encoding survives {@link #withLatin1}. */
  String latin1() {
    return new String(bytes, ISO_8859_1);
  }

  Content withLatin1(String text) {
    return new Content(text.getBytes(ISO_8859_1), mode);
  }

  public Content withLf() {
    return isText() ? withLatin1(latin1().replace("\r\n", "\n")) : this;
  }

  public Content withCrlf() {
    return isText() ? withLatin1(withLf().latin1().replace("\n", "\r\n")) : this;
  }

  /** Git's id of it, with LF endings. */
  public String id() {
    return id.get();
  }

  private String computeId() {
    try (ObjectInserter.Formatter formatter = new ObjectInserter.Formatter()) {
      return formatter.idFor(Constants.OBJ_BLOB, withLf().bytes).name();
    }
  }

  /** Its mode and its {@link #id}, as the lock holds them. */
  public String stamp() {
    return mode.digits + " " + id();
  }

  /** This content in the stamp's mode, if the stamp is of the same text. */
  public Optional<Content> stamped(String stamp) {
    return Stream.of(Mode.values())
        .filter(other -> stamp.equals(other.digits + " " + id()))
        .findFirst()
        .map(this::with);
  }

  public boolean hasSameBytes(Content other) {
    return Arrays.equals(bytes, other.bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Content content && mode == content.mode && hasSameBytes(content);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }
}
