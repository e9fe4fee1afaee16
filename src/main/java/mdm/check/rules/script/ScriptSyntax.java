package mdm.check.rules.script;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.text.Lines;
import mdm.io.Parallel;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Workspace;

/** A bundled script does not parse. */
public final class ScriptSyntax extends LibraryRule {
  public ScriptSyntax() {
    super("script-syntax", Severity.WARNING, "A bundled script does not parse");
  }

  @Override
  public void check(Library library, Findings findings) {
    Workspace workspace = library.catalogue().workspace();
    Map<String, List<Script>> byProgram = new TreeMap<>();
    for (List<Script> scripts :
        Parallel.map(
            library.checked().stream().filter(Entry::isSkill).toList(),
            skill -> Script.of(skill, workspace.tree()))) {
      scripts.forEach(
          script ->
              Parser.programFor(script.language())
                  .ifPresent(
                      program ->
                          byProgram
                              .computeIfAbsent(program, unused -> new ArrayList<>())
                              .add(script)));
    }
    byProgram.forEach(
        (name, scripts) -> {
          String unchecked =
              "the syntax of " + Words.count(scripts.size(), "script") + " was not checked: ";
          try {
            workspace
                .environment()
                .program(name)
                .ifPresentOrElse(
                    program ->
                        new Parser(workspace.environment(), program)
                            .faults(scripts)
                            .forEach(fault -> report(name, fault, findings)),
                    () ->
                        workspace
                            .notices()
                            .warn(unchecked + "there is no " + name + " on the PATH"));
          } catch (UncheckedIOException e) {
            workspace
                .notices()
                .warn(
                    unchecked
                        + name
                        + " does not work ("
                        + Refusal.reason(requireNonNull(e.getCause()))
                        + ")");
          }
        });
  }

  private static void report(String program, Parser.Fault fault, Findings findings) {
    Script script = fault.script();
    Lines lines = script.document().lines();
    findings
        .in(script.skill().name(), script.document())
        .at(lines.span(Math.max(1, Math.min(fault.line(), lines.count()))))
        .help(
            program.equals("sh")
                ? "mend it, or name bash in its first line if it is written for bash"
                : "mend it; until then every call of it fails")
        .report(program + " cannot parse " + script.path() + ": " + fault.message());
  }
}
