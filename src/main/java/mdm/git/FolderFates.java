package mdm.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mdm.io.PathText;

/** Git knows only files, so what became of a folder is what became of the last files in it. */
final class FolderFates {
  private static final int MOST_FOLLOWED = 12;

  private final Log log;
  private final Set<String> folders = new HashSet<>();

  FolderFates(Log log) {
    this.log = log;
    for (String path : log.paths) {
      int slash = path.lastIndexOf('/');
      while (slash > 0 && folders.add(path.substring(0, slash))) {
        slash = path.lastIndexOf('/', slash - 1);
      }
    }
  }

  /** The files that were the last to leave it, or that have not left it in any commit. */
  List<String> lastFiles(String folder) {
    if (!folders.contains(folder)) {
      return List.of();
    }
    TreeMap<Integer, List<String>> byRemoval = new TreeMap<>();
    for (String path : log.paths) {
      List<Log.Event> events = path.startsWith(folder + "/") ? log.events(path) : List.of();
      if (!events.isEmpty()) {
        byRemoval
            .computeIfAbsent(
                events.get(0).kind() == Log.REMOVED ? events.get(0).commit() : Trail.UNCOMMITTED,
                unused -> new ArrayList<>())
            .add(path);
      }
    }
    return byRemoval.isEmpty()
        ? List.of()
        : byRemoval.firstEntry().getValue().stream().sorted().limit(MOST_FOLLOWED).toList();
  }

  /**
   * It moved if most of its files are together under another folder, and surely if all that are
   * left are.
   */
  static Optional<Fate> combine(Path folder, Map<Path, Fate> files) {
    Map<Path, Integer> votes = new TreeMap<>();
    files.forEach(
        (file, fate) -> {
          Path within = folder.relativize(file);
          Path now = fate.now();
          if (now != null && now.endsWith(within)) {
            votes.merge(PathText.upwards(now).get(within.getNameCount()), 1, Integer::sum);
          }
        });
    Optional<Path> now =
        votes.keySet().stream()
            .filter(place -> votes.getOrDefault(place, 0) * 2 > files.size())
            .findFirst();
    boolean certain =
        files.values().stream()
            .allMatch(
                fate ->
                    fate.now() == null
                        || (fate.certain() && now.filter(fate.now()::startsWith).isPresent()));
    return files.values().stream()
        .findFirst()
        .map(first -> new Fate(first.commit(), now.orElse(null), certain));
  }
}
