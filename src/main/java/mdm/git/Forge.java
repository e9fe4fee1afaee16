package mdm.git;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The web site on which a repository is kept. */
public record Forge(String address, String name, String commit) {
  private static final Pattern REMOTE =
      Pattern.compile(
          "(?:\\w+://)?(?:[^@/]*@)?([\\w.-]*(?:github|gitlab|codeberg|bitbucket)[\\w.-]*)(?::\\d+)?[:/]([\\w./-]+?)(?:\\.git)?/?");

  /** Any credentials in the remote's address are left behind. */
  static Optional<Forge> of(@Nullable String remote, String commit) {
    Matcher parts = REMOTE.matcher(requireNonNullElse(remote, ""));
    return parts.matches()
        ? Optional.of(
            new Forge("https://" + parts.group(1) + "/" + parts.group(2), parts.group(2), commit))
        : Optional.empty();
  }

  public String ofCommit(String id) {
    return address + (address.contains("bitbucket") ? "/commits/" : "/commit/") + id;
  }

  public String ofLine(String path, int line) {
    String encoded =
        Stream.of(path.split("/"))
            .map(part -> URLEncoder.encode(part, UTF_8).replace("+", "%20"))
            .collect(joining("/"));
    return address
        + (address.contains("bitbucket")
            ? "/src/"
            : address.contains("codeberg") ? "/src/commit/" : "/blob/")
        + commit
        + "/"
        + encoded
        + (address.contains("bitbucket") ? "#lines-" : "?plain=1#L")
        + line;
  }
}
