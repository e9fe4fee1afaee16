package mdm.git.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.git.Repositories;
import mdm.io.Cache;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.Notices;
import mdm.io.Refusal;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;
import org.jspecify.annotations.Nullable;

/**
 * A bare copy of another repository, in the cache. Nothing is ever checked out of it, so none of
 * its hooks or filters can run.
 */
public final class Mirror implements AutoCloseable {
  private static final String DEFAULT = "refs/mdm/HEAD";

  /**
   * HEAD is asked for by a pattern, since a bare repository's may lead to no branch. In JGit a star
   * must stand for at least one character.
   */
  private static final List<String> REFS =
      List.of("+refs/heads/*:refs/heads/*", "+refs/tags/*:refs/tags/*", "+HEA*:refs/mdm/HEA*");

  private static final int MOST_COMMITS = 2000;

  private final String url;
  private final Path folder;
  private final Fetcher fetcher;
  private final Repository repository;
  private final ObjectReader reader;
  private final Map<String, Revision> revisions = new HashMap<>();
  private final Notices notices;
  private boolean fetched;
  private @Nullable Refusal failure;

  public Mirror(String url, Environment environment, Notices notices, boolean canPrompt) {
    this.url = GitUrl.withoutCredentials(url);
    this.notices = notices;
    folder = environment.cacheFolder().resolve("sources").resolve(Hashes.of(this.url) + ".git");
    fetcher = new Fetcher(url, environment, notices, canPrompt);
    try {
      if (!Files.isRegularFile(folder.resolve("config"))) {
        Cache.write(folder.resolve("refs/heads/.keep"), new byte[0]);
        Cache.write(folder.resolve("objects/info/.keep"), new byte[0]);
        Cache.write(folder.resolve("HEAD"), "ref: refs/heads/main\n".getBytes(UTF_8));
        // Without collection, a locked commit outlives a forced push.
        Cache.write(
            folder.resolve("config"),
            "[core]\nrepositoryformatversion = 0\nbare = true\n[gc]\nauto = 0\n[maintenance]\nauto = false\n[fetch]\nunpackLimit = 1\n"
                .getBytes(UTF_8));
      }
      repository = Repositories.openBare(folder);
    } catch (IOException e) {
      throw unusable(e);
    }
    reader = repository.newObjectReader();
  }

  private Refusal unusable(IOException cause) {
    return new Refusal(
        "cannot use the cache " + folder + ": " + Refusal.reason(cause),
        "make it writable, or point XDG_CACHE_HOME elsewhere",
        cause);
  }

  /** Once a run, whether or not it works. */
  private void fetch() {
    if (!fetched) {
      fetched = true;
      try {
        fetch(REFS);
      } catch (Refusal unreachable) {
        failure = unreachable;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private void fetch(List<String> refs) {
    try {
      Cache.alone(folder, notices, () -> fetcher.into(repository, refs));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  /** Whether any commit that has been fetched holds a file with these bytes. */
  public boolean hasHeld(Content file) {
    try (ObjectInserter.Formatter hasher = new ObjectInserter.Formatter()) {
      return reader.has(hasher.idFor(Constants.OBJ_BLOB, file.bytes()));
    } catch (IOException e) {
      throw unusable(e);
    }
  }

  public boolean hasRef(String name) {
    fetch();
    return ref(name).isPresent();
  }

  private Optional<ObjectId> ref(String name) {
    try {
      for (String full :
          name.isEmpty() || name.equals(Constants.HEAD)
              ? List.of(DEFAULT)
              : List.of("refs/tags/" + name, "refs/heads/" + name, name)) {
        Ref ref = Repository.isValidRefName(full) ? repository.exactRef(full) : null;
        if (ref != null) {
          return Optional.ofNullable(ref.getObjectId());
        }
      }
      return name.matches("[0-9a-f]{7,40}")
          ? Optional.ofNullable(repository.resolve(name))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The newest commit of a branch, a tag or a commit; empty for the default branch. */
  public Revision newest(String ref) {
    fetch();
    return ref(ref)
        .flatMap(id -> cached(id.name()))
        .or(() -> ObjectId.isId(ref) ? at(ref) : Optional.empty())
        .orElseThrow(() -> noSuchRef(ref));
  }

  private Refusal noSuchRef(String ref) {
    String wanted = ref.isEmpty() ? "default branch" : "branch, tag or commit '" + ref + "'";
    return new Refusal(
        url + " has no " + wanted, "name one after #, as in: mdm add owner/repo#main NAME");
  }

  /** It goes to the network only if the cache lacks the commit. */
  public Optional<Revision> at(String commit) {
    if (cached(commit).isEmpty()) {
      fetch();
    }
    if (cached(commit).isEmpty()) {
      try {
        fetch(List.of(commit + ":refs/mdm/" + commit));
      } catch (Refusal gone) {
        return Optional.empty();
      }
    }
    return cached(commit);
  }

  public Optional<Revision> cached(String commit) {
    try (RevWalk walk = new RevWalk(reader)) {
      if (!revisions.containsKey(commit)) {
        revisions.put(commit, new Revision(reader, walk.parseCommit(ObjectId.fromString(commit))));
      }
      return Optional.ofNullable(revisions.get(commit));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /**
   * The newest commit, at or before this one, in which the folder passes the test. Each state of it
   * is tried once.
   */
  public Optional<Revision> search(Revision from, String path, Predicate<Revision> test) {
    try (RevWalk walk = new RevWalk(reader)) {
      walk.markStart(walk.parseCommit(ObjectId.fromString(from.commit())));
      Set<String> tried = new HashSet<>(Set.of(""));
      RevCommit commit = walk.next();
      for (int i = 0; commit != null && i < MOST_COMMITS; i++, commit = walk.next()) {
        Revision revision = new Revision(reader, commit);
        if (tried.add(revision.treeOf(path)) && test.test(revision)) {
          return Optional.of(revision);
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw Refusal.of("cannot read " + folder, e);
    }
  }

  /** Whether the commit is this revision, or one that it grew from. */
  public boolean leadsTo(String commit, Revision revision) {
    try (RevWalk walk = new RevWalk(reader)) {
      return walk.isMergedInto(
          walk.parseCommit(ObjectId.fromString(commit)),
          walk.parseCommit(ObjectId.fromString(revision.commit())));
    } catch (IOException missing) {
      return false;
    }
  }

  /** One commit, and its first parent. */
  public record Step(Revision before, Revision after) {}

  /** The step, along the first parents of this revision, in which the file last went away. */
  public Optional<Step> removalOf(Path file, Revision from) {
    try (RevWalk walk = new RevWalk(reader)) {
      walk.setFirstParent(true);
      walk.markStart(walk.parseCommit(ObjectId.fromString(from.commit())));
      Revision after = from;
      RevCommit commit = walk.next();
      for (int i = 0; commit != null && i < MOST_COMMITS; i++, commit = walk.next()) {
        Revision before = new Revision(reader, commit);
        if (before.isFile(file) && !after.isFile(file)) {
          return Optional.of(new Step(before, after));
        }
        after = before;
      }
      return Optional.empty();
    } catch (IOException e) {
      throw Refusal.of("cannot read " + folder, e);
    }
  }

  /**
   * The steps from a revision to one that grew from it, oldest first. At a merge the line keeps to
   * the first parent that leads back to the start.
   */
  public List<Step> stepsBetween(Revision start, Revision end) {
    try (RevWalk walk = new RevWalk(reader)) {
      RevCommit first = walk.parseCommit(ObjectId.fromString(start.commit()));
      RevCommit last = walk.parseCommit(ObjectId.fromString(end.commit()));
      walk.markStart(last);
      walk.markUninteresting(first);
      walk.sort(RevSort.TOPO);
      walk.sort(RevSort.REVERSE, true);
      Map<RevCommit, RevCommit> wayBack = new HashMap<>();
      for (RevCommit commit : walk) {
        Stream.of(commit.getParents())
            .filter(parent -> parent.equals(first) || wayBack.containsKey(parent))
            .findFirst()
            .ifPresent(parent -> wayBack.put(commit, parent));
      }
      Deque<Step> steps = new ArrayDeque<>();
      for (RevCommit at = last; wayBack.containsKey(at); at = wayBack.get(at)) {
        steps.addFirst(new Step(new Revision(reader, wayBack.get(at)), new Revision(reader, at)));
      }
      return List.copyOf(steps);
    } catch (IOException e) {
      throw Refusal.of("cannot read " + folder, e);
    }
  }

  @Override
  public void close() {
    reader.close();
    repository.close();
  }
}
