package mdm.git.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectInserter;

/** The bytes of one file, and whether it may be run. */
public final class Content {
  private static final int SNIFFED = 8000;

  private final byte[] bytes;
  private final boolean executable;

  public Content(byte[] bytes, boolean executable) {
    this.bytes = bytes;
    this.executable = executable;
  }

  public byte[] bytes() {
    return bytes;
  }

  public boolean executable() {
    return executable;
  }

  public boolean isText() {
    for (int i = 0; i < Math.min(bytes.length, SNIFFED); i++) {
      if (bytes[i] == 0) {
        return false;
      }
    }
    return true;
  }

  public boolean hasCrlf() {
    return isText() && new String(bytes, ISO_8859_1).contains("\r\n");
  }

  public Content withLf() {
    return hasCrlf()
        ? new Content(
            new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1), executable)
        : this;
  }

  public Content withCrlf() {
    return isText()
        ? new Content(
            new String(withLf().bytes, ISO_8859_1).replace("\n", "\r\n").getBytes(ISO_8859_1),
            executable)
        : this;
  }

  /** Git's id of it, with LF endings. */
  public String id() {
    try (ObjectInserter.Formatter formatter = new ObjectInserter.Formatter()) {
      return formatter.idFor(Constants.OBJ_BLOB, withLf().bytes).name();
    }
  }
}
