package mdm.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The working directory, variables and time of one run. Nothing else reads the process's own. */
public record Environment(Path cwd, Map<String, String> variables, Clock clock) {
  private static final String NO_CACHE = "MDM_NO_CACHE";

  public Environment(Path cwd, Map<String, String> variables) {
    this(cwd, variables, Clock.systemUTC());
  }

  public Instant now() {
    return clock.instant();
  }

  /** An empty variable counts as unset. */
  public Optional<String> get(String name) {
    String value = variables.get(name);
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
  }

  public Optional<Path> path(String variable) {
    return get(variable).map(value -> cwd.resolve(value).normalize());
  }

  /** For the variables in which, by their specification, a relative path does not count. */
  public Optional<Path> absolute(String variable) {
    return get(variable).map(Path::of).filter(Path::isAbsolute).map(Path::normalize);
  }

  /** Java's {@code user.home} ignores {@code $HOME}, so it is only the last resort. */
  public Path home() {
    return path("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  public Path cacheFolder() {
    return own("XDG_CACHE_HOME", ".cache");
  }

  public boolean usesCache() {
    return get(NO_CACHE).isEmpty();
  }

  public Environment withoutCache() {
    Map<String, String> more = new HashMap<>(variables);
    more.put(NO_CACHE, "1");
    return new Environment(cwd, more, clock);
  }

  /** For what can be worked out again. With the cache off, nothing can be read or written there. */
  public Path answersFolder() {
    return usesCache() ? cacheFolder() : Path.of("/dev/null");
  }

  public Path configFolder() {
    return own("XDG_CONFIG_HOME", ".config");
  }

  public Path stateFolder() {
    return own("XDG_STATE_HOME", ".local/state");
  }

  private Path own(String variable, String fallback) {
    return absolute(variable).orElseGet(() -> home().resolve(fallback)).resolve("mdm");
  }

  /** A path as a person typed it, where no shell may have expanded the tilde. */
  public Path resolve(String typed) {
    return resolve(cwd, typed);
  }

  public Path resolve(Path base, String typed) {
    try {
      return (typed.startsWith("~/") ? home().resolve(typed.substring(2)) : base.resolve(typed))
          .normalize();
    } catch (InvalidPathException e) {
      throw new Refusal(
          "'" + typed + "' is not a valid path: " + e.getReason(), "check how it is spelled", e);
    }
  }

  public Environment in(Path folder) {
    return new Environment(folder, variables, clock);
  }

  /** Relative when inside the working directory, else absolute. */
  public String display(Path path) {
    return path.startsWith(cwd) ? PathText.relative(cwd, path) : PathText.of(path);
  }

  /**
   * Where the PATH has a program. Only absolute folders count, so that a project cannot supply it.
   */
  public Optional<Path> program(String name) {
    return Stream.of(get("PATH").orElse("").split(":"))
        .filter(folder -> folder.startsWith("/"))
        .map(folder -> Path.of(folder, name))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** A process that gets these variables, and the locale that the launcher took from the JVM. */
  public ProcessBuilder process(List<String> command) {
    ProcessBuilder process = new ProcessBuilder(command).directory(cwd.toFile());
    Map<String, String> given = process.environment();
    // A value that is left alone keeps its bytes, even if they are not UTF-8.
    given.keySet().retainAll(variables.keySet());
    variables.forEach(
        (name, value) -> {
          if (!value.equals(given.get(name))) {
            given.put(name, value);
          }
        });
    String locale = given.remove("MDM_USER_LC_ALL");
    if (locale != null) {
      given.compute("LC_ALL", (name, ours) -> locale.isEmpty() ? null : locale);
    }
    return process;
  }
}
