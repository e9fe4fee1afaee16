package mdm.share.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import mdm.git.remote.GitUrl;
import mdm.git.remote.Mirror;
import mdm.git.remote.Revision;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.library.lock.SkillFolder;
import mdm.reference.Alias;

/**
 * One version of a skill, with its files as they are installed under the name that it has here.
 *
 * @param warnings what will not be as its author meant
 */
public record Version(Offer offer, SortedMap<String, Content> files, List<String> warnings) {
  private static final String PACKAGES = "node_modules";
  private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";
  private static final int LARGEST_POINTER = 1024;

  public static Version of(Sources sources, Offer offer) {
    SortedMap<String, Content> files = offer.revision().files(offer.path(), true);
    List<String> warnings = new ArrayList<>();
    if (files.keySet().removeIf(path -> parts(path).anyMatch(PACKAGES::equals))) {
      warnings.add("its " + PACKAGES + " is left out; install its packages yourself");
    }
    files
        .keySet()
        .removeIf(
            path ->
                parts(path)
                    .anyMatch(part -> part.equals("__pycache__") || FileTree.isLitter(part)));
    requireSafeNames(offer.name(), files.keySet());
    List<String> pointers =
        files.keySet().stream()
            .filter(path -> isLfsPointer(requireNonNull(files.get(path))))
            .toList();
    if (!pointers.isEmpty()) {
      warnings.add(
          "Git LFS holds the content of "
              + Words.some(pointers, 3)
              + ", so only a pointer is installed; copy the file from a clone of the source");
    }
    String ownName =
        offer.path().isEmpty()
            ? sources.skillsIn(offer.revision()).offer(offer.source(), "").name()
            : PathText.name(offer.path());
    if (ownName.equals(offer.name())) {
      return new Version(offer, files, warnings);
    }
    Alias alias = new Alias(sources.workspace(), files, ownName, offer.name()).proved();
    warnings.addAll(alias.warnings());
    return new Version(offer, alias.files(), warnings);
  }

  /** The version at another path or commit of the entry's source. */
  public static Version of(
      Sources sources, String name, LockEntry entry, Revision revision, String path) {
    return of(sources, new Offer(Source.of(entry.url(), entry.ref()), revision, path, name, ""));
  }

  /**
   * The version that an entry names. After a forced push another commit may hold the same tree.
   * Empty if the source no longer has it.
   */
  public static Optional<Version> lockedBy(Sources sources, String name, LockEntry entry) {
    Mirror mirror = sources.mirror(entry.url());
    Predicate<Revision> hasTree = revision -> revision.treeOf(entry.path()).equals(entry.tree());
    Optional<Revision> locked = mirror.at(entry.commit());
    if (locked.isPresent() && !hasTree.test(locked.get())) {
      throw new Refusal(
          "the commit that '"
              + name
              + "' is locked to does not hold the tree that "
              + Lock.FILE
              + " records",
          "restore the file from git, or delete the entry and add the skill again");
    }
    return locked
        .or(() -> mirror.search(mirror.newest(entry.ref()), entry.path(), hasTree))
        .map(revision -> of(sources, name, entry, revision, entry.path()));
  }

  private static Stream<String> parts(String path) {
    return Stream.of(path.split("/"));
  }

  private static void requireSafeNames(String skill, Set<String> paths) {
    Set<String> folded = new HashSet<>();
    for (String path : paths) {
      if (!LockEntry.isInside(path) || !folded.add(Words.fold(path))) {
        throw new Refusal(
            "cannot take '"
                + skill
                + "': it has a file named "
                + path
                + ", which is not safe on every system",
            "ask its author to rename the file");
      }
    }
  }

  public static boolean isLfsPointer(Content content) {
    return content.bytes().length < LARGEST_POINTER
        && new String(content.bytes(), UTF_8).startsWith(LFS_POINTER);
  }

  public LockEntry entry() {
    return new LockEntry(
        GitUrl.withoutCredentials(offer.source().url()),
        offer.source().followedRef(),
        offer.revision().commit(),
        offer.path(),
        offer.revision().treeOf(offer.path()),
        SkillFolder.stamps(files));
  }
}
