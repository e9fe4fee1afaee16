package mdm.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import mdm.cli.Mdm;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.Json;
import mdm.io.write.Writes;
import mdm.term.Console;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project, a home folder and a managed folder, none of them this machine's own. */
public class Scratch {
  public static final String SKILLS = ".claude/skills/";
  public static final String DESCRIPTION = "description: Plans firings. Use when loading the kiln.";

  /** With -Dlauncher=PATH, tests run that mdm, such as an earlier release, and not this code. */
  private static final String LAUNCHER = System.getProperty("launcher");

  public Path root;
  public Path project;
  public Path home;
  public final Map<String, String> variables = new HashMap<>();
  public String input = "";
  public Writes.Observer observer;

  public static Scratch in(Path folder) {
    Scratch scratch = new Scratch();
    scratch.open(folder);
    return scratch;
  }

  protected interface Io<T> {
    T get() throws IOException, InterruptedException;
  }

  protected static <T> T io(Io<T> work) {
    try {
      return work.get();
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @BeforeEach
  protected void open(@TempDir Path folder) {
    root = io(() -> Files.createDirectories(folder).toRealPath());
    project = io(() -> Files.createDirectories(root.resolve("project")));
    home = io(() -> Files.createDirectories(root.resolve("home")));
    variables.putAll(
        Map.of(
            "HOME", home.toString(),
            "CLAUDE_CONFIG_DIR", home.resolve(".claude").toString(),
            "MDM_MANAGED_DIR", root.resolve("managed").toString(),
            "TMPDIR", root.toString(),
            "PATH", System.getenv("PATH"),
            "LC_ALL", "C.UTF-8",
            "EDITOR", "true"));
  }

  /** From the project, or from the home folder after "~/". */
  public Path path(String path) {
    return (path.startsWith("~/") ? home.resolve(path.substring(2)) : project.resolve(path))
        .normalize();
  }

  public Path write(String path, byte[] content) {
    io(() -> Files.createDirectories(path(path).getParent()));
    return io(() -> Files.write(path(path), content));
  }

  public Path write(String path, String text) {
    return write(path, text.getBytes(UTF_8));
  }

  /** Takes apostrophes for quotation marks. */
  public void writeJson(String path, String json) {
    write(path, json.replace('\'', '"'));
  }

  public void script(String path, String body) {
    write(path, "#!/bin/sh\n" + body + "\n");
    chmod(path, "rwxr-xr-x");
  }

  public void chmod(String path, String mode) {
    io(() -> Files.setPosixFilePermissions(path(path), PosixFilePermissions.fromString(mode)));
  }

  public void link(String path, String target) {
    io(() -> Files.createDirectories(path(path).getParent()));
    io(() -> Files.createSymbolicLink(path(path), Path.of(target)));
  }

  public void move(String from, String to) {
    io(() -> Files.createDirectories(path(to).getParent()));
    io(() -> Files.move(path(from), path(to)));
  }

  public void remove(String path) {
    exec("rm", "-rf", path(path).toString()).ok();
  }

  /** For a scratch folder that JUnit did not make. */
  public void erase() {
    io(() -> new ProcessBuilder("rm", "-rf", root.toString()).start().waitFor());
  }

  public byte[] bytes(String path) {
    return io(() -> Files.readAllBytes(path(path)));
  }

  public String read(String path) {
    return new String(bytes(path), UTF_8);
  }

  public void replace(String path, String old, String now) {
    assertThat(read(path)).contains(old);
    write(path, read(path).replace(old, now));
  }

  public List<String> list(String folder) {
    return new Disk().list(path(folder));
  }

  public static String fileOf(String skill) {
    return SKILLS + skill + "/SKILL.md";
  }

  public static String text(String header, String body) {
    return "---\n" + header + "\n---\n" + body + "\n";
  }

  /** A valid skill whose body starts on line 4. */
  public void skill(String name, String body) {
    write(fileOf(name), text(DESCRIPTION, body));
  }

  public void skill(String name, String header, String body) {
    write(fileOf(name), text(header, body));
  }

  /** A valid skill in any folder. */
  public void skillAt(String folder) {
    write(folder + "/SKILL.md", text(DESCRIPTION, "Lives in " + folder.replace('/', ' ') + "."));
  }

  /** The mode and content of everything below a folder, except git's own files. */
  public Map<String, String> snapshot(String folder) {
    return io(
        () -> {
          Map<String, String> state = new TreeMap<>();
          try (Stream<Path> walk = Files.walk(path(folder))) {
            for (Path file :
                walk.filter(file -> !path(folder).relativize(file).startsWith(".git")).toList()) {
              state.put(
                  path(folder).relativize(file).toString(),
                  Files.isSymbolicLink(file)
                      ? "-> " + Files.readSymbolicLink(file)
                      : PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                          + (Files.isRegularFile(file)
                              ? " " + Hashes.of(Files.readAllBytes(file))
                              : ""));
            }
          }
          return state;
        });
  }

  public ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().clear();
    builder.environment().putAll(variables);
    return builder;
  }

  public Run exec(String... command) {
    return io(
        () -> {
          Path out = Files.createTempFile(root, "out", "");
          Path err = Files.createTempFile(root, "err", "");
          Process process =
              process(List.of(command))
                  .redirectOutput(out.toFile())
                  .redirectError(err.toFile())
                  .start();
          process.getOutputStream().close();
          return new Run(
              process.waitFor(),
              new String(Files.readAllBytes(out), UTF_8),
              new String(Files.readAllBytes(err), UTF_8));
        });
  }

  public String git(String line) {
    return exec(("git -c user.name=Tester -c user.email=tester@example.invalid -c"
                + " protocol.file.allow=always -c init.defaultBranch=main -c gc.auto=0 "
                + line)
            .split(" "))
        .ok()
        .out()
        .strip();
  }

  /** Commits everything, starting a repository if need be, and returns the commit's id. */
  public String commit() {
    return commit("2026-01-01");
  }

  public String commit(String day) {
    if (!Files.exists(path(".git"))) {
      git("init -q");
    }
    variables.put("GIT_AUTHOR_DATE", day + "T12:00:00Z");
    variables.put("GIT_COMMITTER_DATE", day + "T12:00:00Z");
    git("add -A");
    git("commit -q --allow-empty -m change");
    return git("rev-parse HEAD");
  }

  /** Runs mdm on the words of the line, then on further words that may hold spaces. */
  public Run mdm(String line, String... more) {
    List<String> words =
        Stream.concat(Stream.of(line.split(" ")).filter(word -> !word.isEmpty()), Stream.of(more))
            .toList();
    if (LAUNCHER != null) {
      return exec(Stream.concat(Stream.of(LAUNCHER), words.stream()).toArray(String[]::new));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console.Streams streams =
        new Console.Streams(
            new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false, false, false, 0);
    int status =
        new Mdm(
                new Environment(project, Map.copyOf(variables)),
                streams,
                Path.of("templates").toAbsolutePath(),
                observer)
            .run(words);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Every finding of validate, as "severity rule line". */
  public List<String> findings(String... options) {
    return mdm("validate --format json", options).rows("findings", "severity", "rule", "line");
  }

  /** The one finding that validate makes. */
  public Json finding(String... options) {
    Run run = mdm("validate --format json", options);
    assertThat(run.json().children("findings")).as(run.out()).hasSize(1);
    return run.json().children("findings").get(0);
  }
}
