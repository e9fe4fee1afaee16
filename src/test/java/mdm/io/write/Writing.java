package mdm.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.testing.Killed;
import mdm.testing.Scratch;

/** Makes and applies plans on real files, without a command around them. */
class Writing extends Scratch {
  static final String STATE = "~/.local/state/mdm";
  static final FileTime LONG_AGO = FileTime.from(Instant.parse("2020-01-01T00:00:00Z"));
  static final FileTime BEGAN = FileTime.from(Instant.parse("2021-01-01T00:00:00Z"));
  static final Writes.Observer NO_FAULT = path -> {};
  static final Writes.Observer KILL =
      path -> {
        throw new Killed();
      };
  static final Writes.Observer FULL_DISK =
      path -> {
        throw new IOException("No space left on device");
      };

  final List<String> warnings = new ArrayList<>();

  static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  static Set<PosixFilePermission> mode(String text) {
    return PosixFilePermissions.fromString(text);
  }

  /** The fault, at the nth point where a write can fail. */
  static Writes.Observer at(int point, Writes.Observer fault) {
    AtomicInteger reached = new AtomicInteger();
    return path -> {
      if (reached.incrementAndGet() == point) {
        fault.reached(path);
      }
    };
  }

  /** The fault, once every step has run and only the journal is left to close. */
  Writes.Observer atTheEnd(Writes.Observer fault) {
    return path -> {
      if (!path.startsWith(project)) {
        fault.reached(path);
      }
    };
  }

  Environment environment() {
    return new Environment(project, Map.copyOf(variables));
  }

  Plan plan() {
    return new Plan(new Disk(), project);
  }

  Writes writes(Writes.Observer fault) {
    return new Writes(
        environment(), warnings::add, fault, () -> new Project(new Disk(), project, List.of()));
  }

  void apply(Plan plan) {
    writes(NO_FAULT).apply(plan);
  }

  /** File times are coarse, so the old files, the journal and all that follows are dated apart. */
  void kill(Plan plan, Writes.Observer fault) {
    backdateTheFiles();
    assertThatThrownBy(() -> writes(fault).apply(plan)).isInstanceOf(Killed.class);
    backdateTheJournal();
  }

  void backdateTheFiles() {
    backdate(project, LONG_AGO);
  }

  void backdateTheJournal() {
    backdate(path(STATE), BEGAN);
  }

  private static void backdate(Path folder, FileTime time) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> walk = Files.walk(folder)) {
      for (Path file : walk.toList()) {
        Files.setAttribute(file, "lastModifiedTime", time, NOFOLLOW_LINKS);
      }
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }

  boolean recover() {
    return writes(NO_FAULT).recover(false);
  }

  /** Both a dry run and a real one refuse the plan, and nothing changes. */
  void assertRefused(Plan plan, String... phrases) {
    Map<String, String> before = snapshot(".");
    assertThatThrownBy(() -> writes(NO_FAULT).check(plan))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(phrases);
    assertThatThrownBy(() -> apply(plan))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(phrases);
    assertThat(snapshot(".")).isEqualTo(before);
  }

  Path journal() {
    return path(STATE)
        .resolve(
            list(STATE).stream()
                .filter(name -> name.startsWith("journal"))
                .findAny()
                .orElseThrow());
  }

  String modeOf(String file) {
    return PosixFilePermissions.toString(io(() -> Files.getPosixFilePermissions(path(file))));
  }

  /** Each file's text, each link's target and each empty folder of the project. */
  Map<String, String> contents() {
    return contents(new Disk());
  }

  Map<String, String> contents(FileTree tree) {
    Map<String, String> found = new TreeMap<>();
    tree.list(project).forEach(name -> collect(tree, project.resolve(name), found));
    return found;
  }

  private void collect(FileTree tree, Path path, Map<String, String> found) {
    String name = PathText.relative(project, path);
    if (tree.isLink(path)) {
      found.put(name, "-> " + tree.linkTarget(path).orElseThrow());
    } else if (!tree.isFolder(path)) {
      found.put(name, new String(io(() -> tree.read(path, Long.MAX_VALUE)), UTF_8));
    } else if (tree.list(path).isEmpty()) {
      found.put(name, "/");
    } else {
      tree.list(path).forEach(inner -> collect(tree, path.resolve(inner), found));
    }
  }
}
