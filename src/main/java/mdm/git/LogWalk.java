package mdm.git;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdm.io.Cache;
import mdm.io.Parallel;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevSort;
import org.eclipse.jgit.revwalk.RevWalk;

/**
 * The one walk over history. A commit's changes follow from its id, so a cached one is never stale;
 * only a shallow clone's last commits and replaced ones depend on more, and those are in the key.
 */
final class LogWalk {
  private static final int COMMITS_PER_BATCH = 2000;

  private final Replacements objects;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final List<String> paths = new ArrayList<>();
  private final Map<ObjectId, Log.Step> known = new HashMap<>();
  private volatile boolean incomplete;

  private LogWalk(Replacements objects) {
    this.objects = objects;
  }

  static Log read(
      Replacements objects, ObjectId head, Path cacheFile, boolean keep, Runnable onMissingObjects)
      throws IOException {
    String shallow =
        objects.repository().getObjectDatabase().getShallowCommits().stream()
            .map(ObjectId::name)
            .sorted()
            .collect(joining(",", "/", objects.key()));
    String key = head.name() + shallow;
    Log cached = Cache.read(cacheFile).flatMap(Log::deserialize).orElse(Log.empty());
    if (cached.key.equals(key)) {
      return cached;
    }
    LogWalk walk = new LogWalk(objects);
    if (cached.key.endsWith(shallow)) {
      cached.paths.forEach(walk::index);
      cached.steps.forEach(step -> walk.known.put(step.id(), step));
    }
    List<Log.Step> steps = walk.steps(head);
    Log log = new Log(key, walk.paths, steps);
    if (walk.incomplete) {
      onMissingObjects.run();
    } else if (keep) {
      Cache.write(cacheFile, log.serialize());
    }
    return log;
  }

  private List<Log.Step> steps(ObjectId head) throws IOException {
    List<RevCommit> commits = new ArrayList<>();
    try (ObjectReader reader = objects.reader();
        RevWalk walk = new RevWalk(reader)) {
      walk.setRetainBody(false);
      walk.sort(RevSort.TOPO);
      walk.sort(RevSort.COMMIT_TIME_DESC, true);
      walk.markStart(walk.parseCommit(head));
      for (RevCommit commit = walk.next(); commit != null; commit = walk.next()) {
        commits.add(commit);
      }
    }
    List<List<RevCommit>> batches = new ArrayList<>();
    int size = Math.min(COMMITS_PER_BATCH, commits.size() / 4 + 1);
    for (int from = 0; from < commits.size(); from += size) {
      batches.add(commits.subList(from, Math.min(commits.size(), from + size)));
    }
    return Parallel.map(batches, this::diff).stream().flatMap(List::stream).toList();
  }

  private List<Log.Step> diff(List<RevCommit> batch) {
    List<Log.Step> steps = new ArrayList<>();
    try (ObjectReader reader = objects.reader()) {
      for (RevCommit commit : batch) {
        Log.Step step = known.get(commit);
        steps.add(
            step != null
                ? step
                : new Log.Step(commit.copy(), commit.getCommitTime(), changes(reader, commit)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return steps;
  }

  private int[] changes(ObjectReader reader, RevCommit commit) throws IOException {
    try {
      List<TreeDiff.FileChange> files = TreeDiff.of(reader, commit);
      int[] changes = new int[files.size()];
      for (int i = 0; i < changes.length; i++) {
        TreeDiff.FileChange file = files.get(i);
        changes[i] =
            index(file.path()) * 4
                + (file.after() == null
                    ? Log.REMOVED
                    : file.before() == null ? Log.ADDED : Log.CHANGED);
      }
      return changes;
    } catch (MissingObjectException e) {
      incomplete = true;
      return new int[0];
    }
  }

  private synchronized int index(String path) {
    Integer index = indexes.putIfAbsent(path, paths.size());
    if (index != null) {
      return index;
    }
    paths.add(path);
    return paths.size() - 1;
  }
}
