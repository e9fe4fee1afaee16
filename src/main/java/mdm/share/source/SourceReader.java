package mdm.share.source;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.markdown.Address;
import mdm.git.remote.GitUrl;
import mdm.git.remote.Mirror;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Marketplace;
import mdm.library.Workspace;

/** Reads a source's address, whether a person typed it or a manifest holds it. */
final class SourceReader {
  private static final Pattern SHORT =
      Pattern.compile("(?:(github|gitlab):)?([\\w.-]+/[\\w.-]+?)(?:\\.git)?(?:/(.*))?");

  /** No owner on GitHub has a dot in its name, so what has one is a host. */
  private static final Pattern WITHOUT_SCHEME = Pattern.compile("[\\w-]+(\\.[\\w-]+)+/[^/]+/.+");

  private static final Pattern GITHUB_FOLDER =
      Pattern.compile("(https://github\\.com/[^/]+/[^/]+)/(.+)");
  private static final Pattern PAGE =
      Pattern.compile(
          "(https?://[^/]+/.+?/[^/]+?)(?:/-)?/(?:tree|blob|src/(?:branch|tag|commit))/(.+?)(?:/SKILL\\.md)?/?");
  private static final Pattern SCHEME = Pattern.compile("^[A-Za-z]+(?=://)");

  /** What a browser adds: a query, a line's number, or a heading of a file. */
  private static final Pattern BROWSER_TAIL =
      Pattern.compile("\\?.*|#L\\d+(-L?\\d+)?$|(?<=\\.md)#.*");

  private final Sources sources;
  private final Workspace workspace;

  SourceReader(Sources sources, Workspace workspace) {
    this.sources = sources;
    this.workspace = workspace;
  }

  /** It may fetch, since only the remote can tell where the name of a ref ends. */
  Source read(String typed) {
    GitUrl.requireNoStrayPassword(typed);
    String[] parts = asAddress(typed).split("#", 2);
    String place = parts[0];
    String fragment = parts.length > 1 ? parts[1] : "";
    if (fragment.startsWith("-") || place.startsWith("-")) {
      throw notASource(typed, ": git would take it for an option", "write it as owner/repo#ref");
    }
    Matcher page = PAGE.matcher(place);
    if (page.matches()) {
      int at = fragment.indexOf('@');
      return ofPage(page.group(1), page.group(2), at < 0 ? "" : fragment.substring(at + 1));
    }
    return withFragment(isFolder(place) ? local(place) : remote(typed, place), fragment);
  }

  /** The address of a plugin that a marketplace keeps elsewhere, which is never a bare folder. */
  Source read(Marketplace.Remote plugin) {
    String url = plugin.url();
    GitUrl.requireNoStrayPassword(url);
    return new Source(
        GitUrl.isLocal(url) ? url : remote(url, asAddress(url)).url(),
        plugin.ref(),
        plugin.path(),
        "");
  }

  private String asAddress(String typed) {
    String address = SCHEME.matcher(typed).replaceFirst(scheme -> Words.lower(scheme.group()));
    if (WITHOUT_SCHEME.matcher(address).matches() && !isFolder(address.split("#", 2)[0])) {
      address = "https://" + address;
    }
    return address.matches("https?://.*")
        ? BROWSER_TAIL.matcher(address).replaceFirst("")
        : address;
  }

  private boolean isFolder(String place) {
    return place.matches("[./~].*")
        || (!place.contains(":")
            && workspace.tree().isFolder(workspace.environment().resolve(place)));
  }

  private static Source remote(String typed, String place) {
    if (place.matches("[\\w.-]+/[\\w./-]+@.+")) {
      throw new Refusal(
          "'" + typed + "' is ambiguous: after @, some tools take a ref and others a skill",
          "write "
              + place.replaceFirst("@", "#")
              + " for a ref, or "
              + place.replaceFirst("@", " ")
              + " for a skill");
    }
    Matcher forge = SHORT.matcher(place);
    if (forge.matches()) {
      String host = requireNonNullElse(forge.group(1), "github") + ".com";
      return inFolder(
          "https://" + host + "/" + forge.group(2) + ".git",
          requireNonNullElse(forge.group(3), ""));
    }
    Matcher folder = GITHUB_FOLDER.matcher(place);
    if (folder.matches()) {
      return inFolder(folder.group(1), folder.group(2));
    }
    if (!place.contains(":")) {
      throw notASource(typed, "", "give owner/repo, a git address, or the path of a repository");
    }
    return Source.of(place.replaceFirst("^git:(?=\\w+://|\\w+@)", ""), "");
  }

  private static Source inFolder(String url, String path) {
    return new Source(url, "", path.replaceFirst("(^|/)SKILL\\.md$|/+$", ""), "");
  }

  private static Refusal notASource(String typed, String why, String remedy) {
    return new Refusal("'" + GitUrl.withoutCredentials(typed) + "' is not a source" + why, remedy);
  }

  private Source local(String typed) {
    Path named = workspace.environment().resolve(typed);
    Path folder = named.endsWith(DocType.SKILL_FILE) ? PathText.parent(named) : named;
    Path root = repositoryOf(folder, typed);
    String path = root.equals(folder) ? "" : PathText.relative(root, folder);
    if (typed.matches("[/~].*")) {
      return inFolder(root.toString(), path);
    }
    String relative = PathText.relative(sources.home(), root);
    return inFolder(relative.matches("\\.\\.?(/.*)?") ? relative : "./" + relative, path);
  }

  private Path repositoryOf(Path folder, String typed) {
    FileTree tree = workspace.tree();
    if (!tree.isFolder(folder)) {
      throw new Refusal("there is no folder " + typed, "check how it is spelled");
    }
    boolean isBare = tree.holds(folder, "objects") && tree.holds(folder, "HEAD");
    if (isBare) {
      return folder;
    }
    return tree.repositoryOf(folder)
        .orElseThrow(
            () ->
                new Refusal(
                    typed + " is not in a git repository",
                    "to copy a skill from a plain folder: mdm copy NAME --dir "
                        + Words.shellWord(typed)
                        + " --to project"));
  }

  /** In {@code v1@kiln} the @ names a skill, and in {@code kiln@1.2.0} it is a part of a tag. */
  private Source withFragment(Source source, String fragment) {
    int at = fragment.lastIndexOf('@');
    boolean namesSkill = at >= 0 && startsWithRef(sources.mirror(source.url()), fragment, at);
    return new Source(
        source.url(),
        namesSkill ? fragment.substring(0, at) : fragment,
        source.path(),
        namesSkill ? fragment.substring(at + 1) : "");
  }

  private static boolean startsWithRef(Mirror mirror, String fragment, int end) {
    return !mirror.hasRef(fragment) && mirror.hasRef(fragment.substring(0, end));
  }

  /** The ref is the longest start of the page's path that the remote has. */
  private Source ofPage(String url, String encoded, String skill) {
    String page = Address.of(encoded).decodedPath();
    Mirror mirror = sources.mirror(url);
    int end = page.length();
    while (page.lastIndexOf('/', end - 1) > 0 && !mirror.hasRef(page.substring(0, end))) {
      end = page.lastIndexOf('/', end - 1);
    }
    return new Source(
        url, page.substring(0, end), page.substring(Math.min(page.length(), end + 1)), skill);
  }
}
