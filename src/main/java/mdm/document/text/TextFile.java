package mdm.document.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.io.Words;

/** A file's text, without its byte-order mark, and how it was saved. */
public record TextFile(String text, Encoding encoding, boolean bom) {
  /**
   * What other code pages turn into as Windows-1252: a long run of accents, a byte that it leaves
   * unassigned, or a rare symbol in the midst of a word.
   */
  private static final String NOT_WESTERN =
      "[^\\x00-\\x7F\\xA0–—…•]{4}|[\\x80-\\x9F]|[ƒˆ‰˜¤¥¦¨¬¯¸¶¹³¼½¾÷‚][\\p{L}@\\[\\\\^{|~\\xA1-\\xBF]";

  public static TextFile of(String text) {
    return new TextFile(text, Encoding.UTF_8, false);
  }

  public static TextFile read(FileTree tree, Path file, long limit) throws IOException {
    return decode(tree.read(file, limit));
  }

  public static TextFile decode(byte[] bytes) throws IOException {
    Encoding sniffed = Encoding.sniff(bytes);
    try {
      TextFile file = decode(bytes, sniffed);
      // Without a mark, a first character such as U+4E00 points to the wrong byte order.
      return sniffed.isWide() && !file.bom && !file.text.contains("\n")
          ? decode(bytes, Encoding.byLineEndings(bytes).orElse(sniffed))
          : file;
    } catch (IOException binary) {
      return decode(bytes, Encoding.byLineEndings(bytes).orElseThrow(() -> binary));
    }
  }

  /** Decodes as the expected encoding; what is not even mostly UTF-8 is taken as Windows-1252. */
  public static TextFile decode(byte[] bytes, Encoding expected) throws IOException {
    Encoding encoding = expected;
    Optional<String> decoded = encoding.decode(bytes);
    if (decoded.isEmpty() && encoding == Encoding.UTF_8) {
      encoding = Encoding.MIXED;
      decoded = encoding.decode(bytes).filter(StrayBytes::areFew);
    }
    if (decoded.isEmpty() && encoding == Encoding.MIXED) {
      encoding = Encoding.WINDOWS_1252;
      decoded = encoding.decode(bytes);
    }
    String text =
        decoded.orElseThrow(
            () -> new IOException("it is binary, or " + expected.label() + " that was cut short"));
    if (text.indexOf(0) >= 0) {
      throw new IOException("it is binary, not text");
    }
    String mark = encoding == Encoding.WINDOWS_1252 ? "ï»¿" : String.valueOf(Encoding.MARK);
    boolean bom = text.startsWith(mark);
    return new TextFile(bom ? text.substring(mark.length()) : text, encoding, bom);
  }

  /** Reads a JSON file, however it was saved. */
  public static Json readJson(FileTree tree, Path file) throws IOException {
    return Json.parse(read(tree, file, Limits.JSON_BYTES).text());
  }

  /** Reads one of mdm's own JSON files, and refuses a format newer than this release knows. */
  public static Json readStored(FileTree tree, Path file, String remedy) {
    try {
      return read(tree, file, Limits.JSON_BYTES).asStored(file, remedy);
    } catch (IOException e) {
      throw new Refusal("cannot read " + file + ": " + Refusal.reason(e), remedy, e);
    }
  }

  /** As {@link #readStored}, for a file that has been read. */
  public Json asStored(Path file, String remedy) {
    try {
      Json json = Json.parse(text);
      if (json.integer("version", 0) < 1) {
        throw new IOException("it has no format version");
      }
      requireKnownVersion(file, json.integer("version", 0));
      return json;
    } catch (IOException e) {
      throw new Refusal("cannot read " + file + ": " + Refusal.reason(e), remedy, e);
    }
  }

  public static void requireKnownVersion(Path file, int version) {
    if (version > 1) {
      throw new Refusal(
          file + " has format version " + version + ", and this mdm knows only version 1",
          "upgrade mdm to the release that wrote it");
    }
  }

  /** Other text, saved in the same way. */
  public TextFile with(String newText) {
    return new TextFile(newText, encoding, bom);
  }

  /** Whether the two would be saved as the same bytes. */
  public boolean sameAs(TextFile other) {
    return encoding == other.encoding && bom == other.bom && text.equals(other.text);
  }

  /** Where the first character stands that was not valid UTF-8. */
  public int firstGuess() {
    return IntStream.range(0, text.length())
        .filter(
            at ->
                encoding == Encoding.MIXED
                    ? StrayBytes.isStray(text.charAt(at))
                    : text.charAt(at) > 0x7F)
        .findFirst()
        .orElse(0);
  }

  /** Whether some characters are surely not what was typed. */
  public boolean isMisread() {
    return encoding == Encoding.MIXED
        || (encoding == Encoding.WINDOWS_1252 && Pattern.compile(NOT_WESTERN).matcher(text).find());
  }

  /** For text that mdm acts on or writes out anew, where a wrong guess would do harm. */
  public TextFile legible(Path file) {
    if (isMisread()) {
      throw new Refusal(
          file
              + ":"
              + new Lines(text).lineOf(firstGuess())
              + ": not valid UTF-8, and mdm cannot tell which code page it is",
          "save it as UTF-8");
    }
    return this;
  }

  public boolean isEncodable() {
    return encoding != Encoding.WINDOWS_1252 || encoding.encode(text).isPresent();
  }

  public byte[] bytes() {
    String mark =
        !bom ? "" : encoding == Encoding.WINDOWS_1252 ? "ï»¿" : String.valueOf(Encoding.MARK);
    return encoding
        .encode(mark.isEmpty() ? text : mark + text)
        .orElseThrow(
            () ->
                new Refusal(
                    "the file that begins '"
                        + Words.shorten(Words.oneLine(text), 40)
                        + "' is saved as "
                        + encoding.label()
                        + ", which cannot hold the new text",
                    "save it as UTF-8 first"));
  }
}
