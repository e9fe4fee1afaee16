package mdm.share.adopt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.UnaryOperator;
import mdm.git.remote.Content;
import mdm.io.Words;

/** The hash by which npm's skills knows a folder. */
final class FolderHash {
  /** The order of Node's localeCompare, which no Java collator has. */
  private static final String ORDER =
      " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

  private FolderHash() {}

  static String of(Map<String, Content> files, UnaryOperator<Content> endings) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      files.entrySet().stream()
          .filter(file -> !("/" + file.getKey()).contains("/node_modules/"))
          .sorted(Map.Entry.comparingByKey(FolderHash::compare))
          .forEach(
              file -> {
                digest.update(file.getKey().getBytes(UTF_8));
                digest.update(endings.apply(file.getValue()).bytes());
              });
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static int compare(String a, String b) {
    int order = Arrays.compare(ranks(a), ranks(b));
    return order != 0 ? order : b.compareTo(a);
  }

  private static int[] ranks(String path) {
    return Words.lower(path)
        .chars()
        .map(c -> ORDER.indexOf(c) >= 0 ? ORDER.indexOf(c) : ORDER.length() + c)
        .toArray();
  }
}
