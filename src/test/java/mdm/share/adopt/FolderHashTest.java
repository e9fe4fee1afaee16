package mdm.share.adopt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mdm.git.remote.Content;
import org.junit.jupiter.api.Test;

class FolderHashTest {
  @Test
  void filesAreHashedInTheOrderThatNodeGivesThem() throws NoSuchAlgorithmException {
    List<String> sorted = List.of("_a.md", "1.md", "émail.md", "fire.md", "SKILL.md");
    Map<String, Content> files =
        sorted.stream()
            .collect(Collectors.toMap(name -> name, name -> new Content(new byte[0], false)));
    byte[] digest =
        MessageDigest.getInstance("SHA-256").digest(String.join("", sorted).getBytes(UTF_8));
    assertThat(FolderHash.of(files, content -> content))
        .isEqualTo(HexFormat.of().formatHex(digest));
  }
}
