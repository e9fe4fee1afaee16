package mdm.share;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.io.Disk;
import mdm.io.Json;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays random sequences of what upstream, the user and a colleague do to one skill. Real git says
 * what each merge must give. For more sequences: -Dseeds=200
 */
class ModelTest extends Scratch {
  private static final int STEPS = 40;
  private static final String LOCK = ".mdm-lock.json";

  /** What git ignores of the project's skill. */
  private enum Ignored {
    ALL(".claude/"),
    NOTHING(""),
    DOCS("docs/");

    private final String rule;

    Ignored(String rule) {
      this.rule = rule;
    }
  }

  private final List<String> played = new ArrayList<>();
  private final Set<String> usersLines = new HashSet<>();
  private Random random;
  private Scratch upstream;
  private GitOracle oracle;
  private Ignored ignored;
  private int serial;

  private String name = "kiln";
  private String upstreamFolder = "skills/kiln";

  /** The tree that the folder came from, as the model knows it. */
  private String installed;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noLineIsLostAndUpToDateIsTrue(int seed) {
    start(seed);
    List<Runnable> actions =
        List.of(
            this::changeUpstream,
            this::changeUpstream,
            this::changeUpstream,
            this::edit,
            this::edit,
            this::edit,
            this::update,
            this::update,
            this::sync,
            this::pull,
            this::add,
            this::rename,
            this::archiveAndRestore,
            this::moveUpstream);
    for (int step = 0; step < STEPS; step++) {
      try {
        pick(actions).run();
        assertThat(linesUnder(".claude")).containsAll(usersLines);
      } catch (AssertionError e) {
        throw new AssertionError("seed " + seed + ", after " + played + "\n" + e.getMessage(), e);
      }
    }
    update();
  }

  private void start(int seed) {
    random = new Random(seed * 7919L);
    ignored = Ignored.values()[seed % Ignored.values().length];
    upstream = Scratch.in(root.resolve("upstream"));
    upstream.write(upstreamFolder + "/SKILL.md", text(DESCRIPTION, newText("up").strip()));
    Stream.of("a.md", "docs/b.md", "docs/c.md")
        .forEach(file -> upstream.write(upstreamFolder + "/" + file, newText("up")));
    String first = upstream.commit();
    oracle = new GitOracle(root.resolve("oracle"), upstream.project);
    installed = oracle.treeAt(first);
    write(".gitignore", ignored.rule + "\n");
    commit();
    mdm("add " + upstream.project).ok();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** No two lines are alike, so each can be followed. */
  private String newLine(String author) {
    return author + " " + ++serial + " " + Long.toHexString(random.nextLong());
  }

  private String newText(String author) {
    return Stream.generate(() -> newLine(author) + "\n").limit(20).collect(joining());
  }

  private static List<String> filesUnder(Scratch side, String folder) {
    return new Disk()
        .filesUnder(side.path(folder)).stream()
            .map(file -> side.project.relativize(file).toString())
            .toList();
  }

  private Set<String> linesUnder(String folder) {
    return filesUnder(this, folder).stream()
        .flatMap(file -> read(file).lines())
        .collect(Collectors.toSet());
  }

  private void change(Scratch side, String folder, String author) {
    String file = pick(filesUnder(side, folder));
    String text = side.read(file);
    // sync would bring back an ignored file of a tracked skill, where git would not.
    boolean mustStay =
        file.endsWith("SKILL.md")
            || (side == this && ignored == Ignored.DOCS && file.contains("/docs/"));
    int kind = mustStay ? 0 : random.nextInt(10);
    played.add(author + " " + kind + " " + file);
    switch (kind) {
      case 5 -> side.write(folder + "/new" + ++serial + ".md", newText(author));
      case 6 -> side.remove(file);
      case 7 -> side.move(file, newPlaceFor(file, folder) + "/moved" + ++serial + ".md");
      case 8 -> side.chmod(file, Files.isExecutable(side.path(file)) ? "rw-r--r--" : "rwxr-xr-x");
      case 9 -> {
        side.remove(file);
        side.write(file + "/inner" + ++serial + ".md", text);
      }
      default -> side.write(file, withOneLineChanged(text, author));
    }
  }

  /** A pull would delete a file that a colleague moved out of git's sight, edits and all. */
  private String newPlaceFor(String file, String folder) {
    boolean mustStayTracked = ignored == Ignored.DOCS && !file.contains("/docs/");
    return folder + (mustStayTracked ? "/more" : "/docs");
  }

  private String withOneLineChanged(String text, String author) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int belowHeader = 3 + random.nextInt(lines.size() - 3);
    switch (random.nextInt(3)) {
      case 0 -> lines.set(belowHeader, newLine(author));
      case 1 -> lines.add(belowHeader, newLine(author));
      default -> lines.remove(belowHeader);
    }
    return String.join("\n", lines) + "\n";
  }

  private void changeUpstream() {
    change(upstream, upstreamFolder, "up");
    upstream.commit();
  }

  private void moveUpstream() {
    String next = "plugins/p" + ++serial + "/skills/" + pick(List.of("kiln", "oven"));
    played.add("up moves to " + next);
    upstream.move(upstreamFolder, next);
    upstreamFolder = next;
    upstream.commit();
  }

  private void edit() {
    Set<String> before = linesUnder(SKILLS + name);
    change(this, SKILLS + name, "mine");
    Set<String> after = linesUnder(SKILLS + name);
    usersLines.removeIf(line -> before.contains(line) && !after.contains(line));
    after.stream().filter(line -> line.startsWith("mine")).forEach(usersLines::add);
  }

  private String lockedCommit() {
    return io(() -> Json.parse(read(LOCK)))
        .child("skills")
        .child(name)
        .string("commit")
        .orElseThrow();
  }

  private void update() {
    String newest = upstream.git("rev-parse HEAD");
    if (!moveTo(newest, "update")) {
      settle(pick(List.of("--ours", "--theirs")));
      installed = oracle.treeAt(newest);
      assertThat(mdm("update --check").ok().out()).doesNotContain("conflict");
    }
    assertThat(oracle.treeAt(lockedCommit())).isEqualTo(oracle.treeAt(newest));
  }

  private void settle(String side) {
    if (random.nextBoolean()) {
      played.add("--markers");
      mdm("update --markers").exits(1);
      mdm("sync").exits(1);
    }
    played.add(side);
    mdm("update " + side).ok();
  }

  private void sync() {
    String lock = read(LOCK);
    var unused = moveTo(lockedCommit(), "sync");
    assertThat(read(LOCK)).isEqualTo(lock);
  }

  private void add() {
    var unused = moveTo(lockedCommit(), "add " + upstream.project + " --as " + name);
  }

  /** Runs a command that must merge this commit into the skill. Returns false on a conflict. */
  private boolean moveTo(String commit, String command) {
    played.add(command);
    String ours = oracle.treeOf(path(SKILLS + name));
    String theirs = oracle.treeAt(commit);
    Optional<String> expected = oracle.merge(installed, ours, theirs);
    Run run = mdm(command + " --format json");
    String state = run.rows("skills", "state").get(0);
    String result = oracle.treeOf(path(SKILLS + name));
    if (state.equals("conflict")) {
      run.exits(1);
      assertThat(expected).as("git's merge, where mdm says: %s", run.out()).isEmpty();
      assertThat(result).isEqualTo(ours);
      return false;
    }
    run.ok();
    expected.ifPresent(tree -> assertThat(result).as(run.out()).isEqualTo(tree));
    boolean claimsNoEdits = run.json().children("skills").get(0).strings("edited").isEmpty();
    assertThat(claimsNoEdits).as(run.out()).isEqualTo(result.equals(theirs));
    installed = theirs;
    return true;
  }

  /** A colleague updates a clone, and commits. Git brings the skill along only if it tracks it. */
  private void pull() {
    played.add("pull");
    commit();
    Scratch colleague = Scratch.in(root.resolve("colleague" + ++serial));
    colleague.git("clone -q " + project + " .");
    assertThat(colleague.mdm("update").status()).isIn(0, 1);
    colleague.commit();
    git("pull -q --ff-only " + colleague.project + " main");
    String locked = oracle.treeAt(lockedCommit());
    installed =
        switch (ignored) {
          case ALL -> installed;
          case NOTHING -> locked;
          case DOCS -> oracle.withFolderOf(locked, "docs", installed);
        };
  }

  /** One record cannot say that of a folder that moves, so mdm would ask where git would merge. */
  private boolean holdsTwoVersions() {
    return ignored == Ignored.DOCS && !installed.equals(oracle.treeAt(lockedCommit()));
  }

  private void rename() {
    if (holdsTwoVersions()) {
      return;
    }
    String next = "name" + ++serial;
    played.add("rename");
    mdm("rename " + name + " " + next).ok();
    name = next;
  }

  private void archiveAndRestore() {
    if (holdsTwoVersions()) {
      return;
    }
    played.add("archive");
    mdm("archive " + name).ok();
    if (random.nextBoolean()) {
      commit();
    }
    assertThat(mdm("sync --format json").ok().rows("skills", "name")).isEmpty();
    mdm("restore " + name).ok();
  }
}
