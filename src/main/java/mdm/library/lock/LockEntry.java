package mdm.library.lock;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import mdm.io.GitFolders;
import mdm.io.Json;
import mdm.io.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One version of an installed skill.
 *
 * @param ref the branch, tag or commit that updates follow; empty for the default branch
 * @param path its folder in the source; empty for the root
 * @param files for each file as it was installed, its {@link Content#stamp}
 * @param library where it is installed, from the lock's folder; empty for the project's own library
 * @param conflicts the files that an update left unresolved. Each has the stamp of the user's
 *     version before it, which is empty if they had none, or {@link #MARKED} if only markers keep
 *     it open
 */
public record LockEntry(
    String url,
    String ref,
    String commit,
    String path,
    String tree,
    SortedMap<String, String> files,
    String library,
    SortedMap<String, String> conflicts) {
  public static final String MARKED = "markers";

  /** In a checkout's record, the stamp of a file of which nobody can say what was installed. */
  static final String UNKNOWN = "unknown";

  public LockEntry(
      String url,
      String ref,
      String commit,
      String path,
      String tree,
      SortedMap<String, String> files) {
    this(url, ref, commit, path, tree, files, "", new TreeMap<>());
  }

  /** As add takes it. */
  public String source() {
    return url + (ref.isEmpty() ? "" : "#" + ref);
  }

  public LockEntry withRef(String other) {
    return new LockEntry(url, other, commit, path, tree, files, library, conflicts);
  }

  public LockEntry withFiles(SortedMap<String, String> stamps) {
    return new LockEntry(url, ref, commit, path, tree, stamps, library, conflicts);
  }

  public LockEntry withLibrary(String other) {
    return new LockEntry(url, ref, commit, path, tree, files, other, conflicts);
  }

  public LockEntry withConflicts(SortedMap<String, String> open) {
    return new LockEntry(url, ref, commit, path, tree, files, library, open);
  }

  /** As {@link #conflicts} holds it. */
  public static String stampOf(@Nullable Content file) {
    return file == null ? "" : file.stamp();
  }

  boolean isSameVersion(LockEntry other) {
    boolean sameCommit = commit.equals(other.commit) && path.equals(other.path);
    return sameCommit || (tree.equals(other.tree) && files.equals(other.files));
  }

  static LockEntry of(Json json) {
    return new LockEntry(
        json.string("url").orElse(""),
        json.string("ref").orElse(""),
        json.string("commit").orElse(""),
        json.string("path").orElse(""),
        json.string("tree").orElse(""),
        stamps(json.child("files")),
        json.string("library").orElse(""),
        stamps(json.child("conflicts")));
  }

  /** Refuses an entry that could write elsewhere, or give git an option. */
  static LockEntry vetted(String name, Json json, String shownFile) {
    LockEntry entry = of(json);
    Optional<String> fault = entry.fault(name);
    if (fault.isPresent()) {
      throw new Refusal(
          "cannot use '" + name + "' in " + shownFile + ": " + fault.get(),
          "restore the file from git, or delete the entry and add the skill again");
    }
    return entry;
  }

  private Optional<String> fault(String name) {
    if (!isInside(name) || name.contains("/") || name.startsWith(".")) {
      return Optional.of("its name is not that of one folder");
    }
    if (!commit.matches("[0-9a-f]{40}")) {
      return Optional.of("its commit is not 40 hex digits");
    }
    if (url.isEmpty() || url.startsWith("-") || ref.startsWith("-")) {
      return Optional.of("git would take its url or ref for an option");
    }
    if (!library.isEmpty() && !isInside(library)) {
      return Optional.of("its library lies outside the project");
    }
    boolean staysInside =
        (path.isEmpty() || isInside(path))
            && Stream.of(files, conflicts)
                .flatMap(stamps -> stamps.keySet().stream())
                .allMatch(LockEntry::isInside);
    return staysInside ? Optional.empty() : Optional.of("one of its paths leaves the skill");
  }

  /** Whether a relative path stays in its folder, and out of git's, on every system. */
  public static boolean isInside(String path) {
    return path.chars().noneMatch(c -> c < ' ' || c == '\\')
        && Stream.of(path.split("/", -1)).allMatch(LockEntry::isPlainName);
  }

  private static boolean isPlainName(String name) {
    return !List.of("", ".", "..").contains(name) && !GitFolders.isGitName(name);
  }

  private static SortedMap<String, String> stamps(Json json) {
    SortedMap<String, String> stamps = new TreeMap<>();
    json.keys().forEach(path -> stamps.put(path, json.string(path).orElse("")));
    return stamps;
  }

  private static Json json(Map<String, String> stamps) {
    Json json = Json.object();
    stamps.forEach(json::put);
    return json;
  }

  Json json() {
    Json json =
        Json.object()
            .put("url", url)
            .put("ref", ref.isEmpty() ? null : ref)
            .put("commit", commit)
            .put("path", path)
            .put("tree", tree);
    if (!library.isEmpty()) {
      json.put("library", library);
    }
    if (!conflicts.isEmpty()) {
      json.putObject("conflicts", json(conflicts));
    }
    return json.putObject("files", json(files));
  }
}
