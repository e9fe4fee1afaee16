package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.git.remote.Mirror;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Workspace;

/**
 * A repository, and the part of it that is meant.
 *
 * @param url as it is fetched, with any credentials; a relative one counts from the lock's folder
 * @param page what follows /tree/ in a forge's address: a ref and a path, which only the remote can
 *     tell apart
 */
public record Source(String url, String ref, String path, String skill, String page) {
  private static final Pattern SHORT =
      Pattern.compile("(?:(github|gitlab):)?([\\w.-]+/[\\w.-]+?)(?:\\.git)?(?:/(.*))?");
  private static final Pattern PAGE =
      Pattern.compile("(https?://[^/]+/.+?/[^/]+?)(?:/-)?/(?:tree|blob)/(.+?)(?:/SKILL\\.md)?/?");

  /** {@code home} is the folder of the lock. */
  public static Source parse(String typed, Workspace workspace, Path home) {
    String[] parts = typed.split("#", 2);
    String[] ref = (parts.length > 1 ? parts[1] : "").split("@", 2);
    String skill = ref.length > 1 ? ref[1] : "";
    String place = parts[0];
    if (ref[0].startsWith("-") || place.startsWith("-")) {
      throw new Refusal(
          "'" + typed + "' is not a source: git would take it for an option",
          "write it as owner/repo#ref");
    }
    Matcher page = PAGE.matcher(place);
    if (page.matches()) {
      return new Source(
          page.group(1),
          ref[0],
          "",
          skill,
          URLDecoder.decode(page.group(2).replace("+", "%2B"), UTF_8));
    }
    if (place.matches("[./~].*")
        || (!place.contains(":")
            && workspace.tree().isFolder(workspace.environment().resolve(place)))) {
      return local(workspace, home, place, ref[0], skill);
    }
    if (place.matches("[\\w.-]+/[\\w./-]+@.+")) {
      throw new Refusal(
          "'" + typed + "' is ambiguous: after @, some tools take a ref and others a skill",
          "write "
              + place.replace('@', '#')
              + " for a ref, or "
              + place.replace('@', ' ')
              + " for a skill");
    }
    Matcher forge = SHORT.matcher(place);
    if (forge.matches()) {
      boolean gitlab = "gitlab".equals(forge.group(1));
      return new Source(
          "https://" + (gitlab ? "gitlab" : "github") + ".com/" + forge.group(2) + ".git",
          ref[0],
          requireNonNullElse(forge.group(3), "").replaceFirst("/+$", ""),
          skill,
          "");
    }
    if (!place.contains(":")) {
      throw new Refusal(
          "'" + typed + "' is not a source",
          "give owner/repo, a git address, or the path of a repository");
    }
    return new Source(place.replaceFirst("^git:(?=\\w+://|\\w+@)", ""), ref[0], "", skill, "");
  }

  private static Source local(
      Workspace workspace, Path home, String typed, String ref, String skill) {
    FileTree tree = workspace.tree();
    Path folder = workspace.environment().resolve(typed);
    Path root =
        tree.holds(folder, "objects") && tree.holds(folder, "HEAD")
            ? folder
            : tree.repositoryOf(folder)
                .filter(unused -> tree.isFolder(folder))
                .orElseThrow(
                    () ->
                        new Refusal(
                            typed + " is not in a git repository",
                            "to copy a skill from a plain folder: mdm copy NAME --dir "
                                + Words.shellWord(typed)
                                + " --to project"));
    String relative = PathText.relative(home, root);
    return new Source(
        typed.matches("[/~].*")
            ? root.toString()
            : relative.startsWith(".") ? relative : "./" + relative,
        ref,
        root.equals(folder) ? "" : PathText.relative(root, folder),
        skill,
        "");
  }

  /** With the page split at the longest start of it that the remote has as a ref. */
  Source resolved(Mirror mirror) {
    if (page.isEmpty()) {
      return this;
    }
    mirror.fetch();
    int end = page.length();
    while (page.lastIndexOf('/', end - 1) > 0 && !mirror.hasRef(page.substring(0, end))) {
      end = page.lastIndexOf('/', end - 1);
    }
    return new Source(
        url, page.substring(0, end), page.substring(Math.min(page.length(), end + 1)), skill, "");
  }
}
