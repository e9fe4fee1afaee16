package mdm.share.adopt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.UnaryOperator;
import mdm.document.text.LocaleOrder;
import mdm.git.remote.Content;

/** The hash by which npm's skills knows a folder. */
final class FolderHash {
  private FolderHash() {}

  static String of(Map<String, Content> files, UnaryOperator<Content> endings) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      files.entrySet().stream()
          .filter(file -> !("/" + file.getKey()).contains("/node_modules/"))
          .sorted(Map.Entry.comparingByKey(LocaleOrder::compare))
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
}
