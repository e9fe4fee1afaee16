package mdm.check.rules.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.io.Child;
import mdm.io.Environment;
import mdm.io.Parallel;
import mdm.io.Resources;

/** Asks a script's own interpreter whether it parses. Nothing of the script is run. */
final class Parser {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Pattern SHELL_FAULT =
      Pattern.compile("(?m)^[^:\\n]*: (?:line )?(\\d+): (?!warning)(.*)");
  private static final Pattern NODE_FAULT =
      Pattern.compile("(?s)\\[stdin\\]:(\\d+).*?\\nSyntaxError: ([^\\n]*)");
  private static final Pattern PYTHON_FAULT = Pattern.compile("(\\d+) (\\d+) (.*)");

  /** The first place at which a script does not parse. */
  record Fault(Script script, int line, String message) {}

  private final Environment environment;
  private final Path program;

  Parser(Environment environment, Path program) {
    this.environment = environment;
    this.program = program;
  }

  static Optional<String> programFor(String language) {
    return Optional.ofNullable(
        switch (language) {
          case "python" -> "python3";
          case "bash", "sh", "node" -> language;
          default -> null;
        });
  }

  /** The scripts are all in this program's language. */
  List<Fault> faults(List<Script> scripts) {
    return scripts.get(0).language().equals("python")
        ? python(scripts)
        : Parallel.map(scripts, script -> script.isShell() ? shell(script) : node(script)).stream()
            .flatMap(Optional::stream)
            .toList();
  }

  private List<Fault> python(List<Script> scripts) {
    return PYTHON_FAULT
        .matcher(
            ask(
                scripts.stream().map(Parser::source).collect(joining("\0")),
                "-I",
                "-S",
                "-c",
                Resources.beside(Parser.class)))
        .results()
        .map(
            found ->
                new Fault(
                    scripts.get(Integer.parseInt(found.group(1))),
                    Integer.parseInt(found.group(2)),
                    found.group(3)))
        .toList();
  }

  private Optional<Fault> shell(Script script) {
    // A script may switch extended patterns on as it runs.
    return first(
        script,
        SHELL_FAULT,
        script.language().equals("bash")
            ? ask(source(script), "-O", "extglob", "-n")
            : ask(source(script), "-n"));
  }

  /** Which kind of module it is depends on files around it, so either will do. */
  private Optional<Fault> node(Script script) {
    return first(script, NODE_FAULT, ask(source(script), "--input-type=module", "--check"))
        .flatMap(
            asModule ->
                first(script, NODE_FAULT, ask(source(script), "--input-type=commonjs", "--check"))
                    // A file with both an export and a bare return is the body of a workflow.
                    .filter(unused -> !asModule.message().contains("Illegal return"))
                    .map(asPlain -> asPlain.line() > asModule.line() ? asPlain : asModule));
  }

  /** Line endings have a rule of their own. */
  private static String source(Script script) {
    return script.text().replace("\r\n", "\n");
  }

  private static Optional<Fault> first(Script script, Pattern fault, String said) {
    return fault
        .matcher(said)
        .results()
        .findFirst()
        .map(found -> new Fault(script, Integer.parseInt(found.group(1)), found.group(2)));
  }

  private String ask(String input, String... options) {
    // Outside the project and without start-up variables, no file of anyone's is loaded.
    ProcessBuilder process =
        environment
            .in(program.getRoot())
            .process(Stream.concat(Stream.of(program.toString()), Stream.of(options)).toList())
            .redirectErrorStream(true);
    process.environment().keySet().removeAll(Set.of("BASH_ENV", "ENV", "NODE_OPTIONS", "LANGUAGE"));
    process.environment().put("LC_ALL", "C");
    try (Child child = Child.start(process, input.getBytes(UTF_8), PATIENCE)) {
      StringBuilder said = new StringBuilder();
      for (String line = child.readLine(); line != null; line = child.readLine()) {
        said.append(line).append('\n');
      }
      int status = child.status();
      if (child.timedOut() || status >= 126) {
        throw new IOException(
            child.timedOut() ? "it took too long" : "it ended with status " + status);
      }
      return said.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
