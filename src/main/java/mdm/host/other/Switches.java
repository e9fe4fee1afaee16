package mdm.host.other;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.JsonText;
import mdm.document.text.Lines;
import mdm.document.text.TextFile;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Scope;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/** Switches skills off and on in each host's own settings. */
public final class Switches {
  /** What was done for one host. {@code file} is null where it has no such switch. */
  public record Done(
      String skill, String host, @Nullable Path file, boolean changed, String note) {}

  private interface Change {
    String of(String text) throws IOException;
  }

  private final Workspace workspace;
  private final boolean off;
  private final Map<Path, String> texts = new LinkedHashMap<>();
  private final List<Done> done = new ArrayList<>();

  public Switches(Workspace workspace, boolean off) {
    this.workspace = workspace;
    this.off = off;
  }

  /** {@code hosts} are ids; with none, Claude Code and the hosts in use. */
  public void turn(Entry skill, List<String> hosts) {
    boolean personal = skill.origin().scope() == Scope.PERSONAL;
    if (hosts.isEmpty() || hosts.contains("claude-code")) {
      inClaudeCode(skill, personal);
    }
    Path base = personal ? workspace.environment().home() : workspace.root();
    String name = new Headers(skill).name();
    for (OtherHost host : OtherHost.inUse(workspace, hosts)) {
      switch (host) {
        case CODEX -> inCodex(skill);
        case GEMINI ->
            edit(
                skill,
                host.id(),
                base.resolve(".gemini/settings.json"),
                listing(name, "skills", "disabled"));
        case OPENCODE -> {
          Path folder = personal ? base.resolve(".config/opencode") : base;
          edit(
              skill,
              host.id(),
              folder.resolve(
                  workspace.tree().holds(folder, "opencode.jsonc")
                      ? "opencode.jsonc"
                      : "opencode.json"),
              setting("deny", "permission", "skill", name));
        }
        case COPILOT -> {
          if (personal) {
            edit(
                skill,
                host.id(),
                base.resolve(".copilot/settings.json"),
                listing(name, "disabledSkills"));
          } else {
            done.add(
                new Done(
                    skill.name(),
                    host.id(),
                    null,
                    false,
                    "it has no switch for one project; 'disabledSkills' in ~/.copilot/settings.json"
                        + " holds for all"));
          }
        }
        case CURSOR ->
            done.add(
                new Done(skill.name(), host.id(), null, false, "it has no switch for one skill"));
      }
    }
  }

  private void inClaudeCode(Entry skill, boolean personal) {
    if (skill.origin().scope() == Scope.PLUGIN || new Homes(workspace).of(skill).plugin() != null) {
      done.add(
          new Done(
              skill.name(),
              "claude-code",
              null,
              false,
              "it has no switch for one skill of a plugin, only for the plugin"));
      return;
    }
    List<Path> files =
        personal
            ? List.of(PathText.parent(workspace.personalLibrary()).resolve("settings.json"))
            : workspace.host().settingsFiles().stream().map(workspace.root()::resolve).toList();
    for (Path file : files) {
      // The local file beats the shared one, so a switch there must follow.
      if (file.equals(files.get(files.size() - 1))
          || Document.read(workspace.tree(), file, Limits.JSON_BYTES)
              .text()
              .contains(JsonText.quoted(skill.name()))) {
        edit(skill, "claude-code", file, setting("off", "skillOverrides", skill.name()));
      }
    }
  }

  private Change setting(String value, String... path) {
    return text ->
        off
            ? new JsonText(text).with(List.of(path), JsonText.quoted(value))
            : new JsonText(text).get(List.of(path)).equals(Optional.of(JsonText.quoted(value)))
                ? new JsonText(text).without(List.of(path))
                : text;
  }

  private Change listing(String name, String... path) {
    List<String> item = Stream.concat(Stream.of(path), Stream.of(name)).toList();
    return text ->
        off
            ? new JsonText(text).withItem(List.of(path), JsonText.quoted(name))
            : new JsonText(text).get(item).isPresent() ? new JsonText(text).without(item) : text;
  }

  /** Codex heeds only the user's own file, where a path keeps the switch to this one skill. */
  private void inCodex(Entry skill) {
    Path file =
        workspace
            .environment()
            .path("CODEX_HOME")
            .orElse(workspace.environment().home().resolve(".codex"))
            .resolve("config.toml");
    String path = JsonText.quoted(workspace.tree().real(skill.file()).toString());
    Pattern table =
        Pattern.compile(
            "(?:\\r?\\n)?\\[\\[skills\\.config\\]\\]\\s+(?:(?:path = "
                + Pattern.quote(path)
                + "|name = "
                + Pattern.quote(JsonText.quoted(new Headers(skill).name()))
                + ")\\s+enabled = false)[ \\t]*(?:\\r?\\n)?");
    edit(
        skill,
        OtherHost.CODEX.id(),
        file,
        text ->
            !off
                ? table.matcher(text).replaceAll("")
                : table.matcher(text).find()
                    ? text
                    : text
                        + ((text.isEmpty() ? "" : "\n")
                                + "[[skills.config]]\npath = "
                                + path
                                + "\nenabled = false\n")
                            .replace("\n", Lines.ending(text)));
  }

  private void edit(Entry skill, String host, Path file, Change change) {
    try {
      String before = texts.containsKey(file) ? texts.get(file) : read(file).text();
      String after = change.of(before);
      if (!after.equals(before)) {
        texts.put(file, after);
      }
      done.add(new Done(skill.name(), host, file, !after.equals(before), ""));
    } catch (IOException e) {
      throw new Refusal(
          "cannot change " + workspace.display(file) + ": " + Refusal.reason(e),
          "mend it, or leave that host out with --host",
          e);
    }
  }

  private TextFile read(Path file) throws IOException {
    return workspace.tree().isTaken(file)
        ? TextFile.read(workspace.tree(), file, Limits.JSON_BYTES)
        : TextFile.of("");
  }

  public List<Done> done() {
    return done;
  }

  public Plan plan() {
    Plan plan =
        workspace.plan(
            texts.keySet().stream()
                .filter(file -> !file.startsWith(workspace.root()))
                .map(workspace.tree()::real)
                .map(PathText::parent)
                .toArray(Path[]::new));
    texts.forEach(
        (file, text) -> {
          try {
            plan.write(file, read(file).with(text).bytes());
          } catch (IOException e) {
            throw Refusal.of("cannot read " + workspace.display(file), e);
          }
        });
    return plan;
  }

  /** By the settings that the project commits. */
  public static boolean isOffInProject(Workspace workspace, Entry skill, OtherHost host) {
    if (host != OtherHost.GEMINI && host != OtherHost.OPENCODE) {
      return false;
    }
    Switches trial = new Switches(workspace, false);
    try {
      trial.turn(skill, List.of(host.id()));
    } catch (Refusal malformed) {
      return false;
    }
    return trial.done.stream().anyMatch(Done::changed);
  }
}
