package mdm.hook;

import static mdm.host.switches.edit.ProvedText.child;
import static mdm.host.switches.edit.ProvedText.item;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mdm.document.text.JsonText;
import mdm.host.switches.edit.Draft;
import mdm.host.switches.edit.Drafts;
import mdm.host.switches.edit.ProvedText;
import mdm.io.Json;
import mdm.io.write.Plan;
import mdm.library.Workspace;

/** The entries in the project's settings by which the host calls mdm. */
public final class HookEntries {
  /** A colleague may have no mdm, an older one or no Java, and status 2 would block the agent. */
  private static final String QUIETLY = " 2>/dev/null || true";

  private static final Set<String> CALLS = Set.of("mdm hook", "mdm skill hook");

  private static final List<String> HOOKS = List.of("hooks");

  /** {@code matcher} names the tools; empty for an event that has none. */
  private record Entry(String event, String matcher, boolean async) {
    String json(String command) {
      return "{"
          + (matcher.isEmpty() ? "" : "\"matcher\": " + JsonText.quoted(matcher) + ", ")
          + "\"hooks\": [{\"type\": \"command\", \"command\": "
          + JsonText.quoted(command)
          + ", \"timeout\": 10"
          + (async ? ", \"async\": true" : "")
          + "}]}";
    }
  }

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry("SessionStart", "", false),
          new Entry("UserPromptExpansion", "", false),
          new Entry("PostToolUse", "Write|Edit|Skill", false),
          new Entry("PostToolUse", "Bash", true),
          new Entry("Stop", "", false));

  private HookEntries() {}

  public static Path file(Workspace workspace) {
    return workspace.root().resolve(workspace.host().folder()).resolve("settings.json");
  }

  /** An entry that is there already keeps whatever the user has changed in it. */
  public static Plan install(Workspace workspace) {
    Drafts drafts = new Drafts(workspace);
    Draft draft = drafts.of(file(workspace));
    ProvedText text = draft.text();
    for (Entry entry : ENTRIES) {
      if (!isInstalled(text.values(), entry)) {
        text = text.holdingLines(HOOKS, "{}");
        text = text.holdingLines(child(HOOKS, entry.event()), "[]");
        text = text.withItem(child(HOOKS, entry.event()), entry.json(command(workspace)));
      }
    }
    drafts.put(draft.edited(text));
    return drafts.plan();
  }

  /** A type that the project calls "hooks" keeps the word that it has always had. */
  private static String command(Workspace workspace) {
    boolean isTaken =
        workspace.settings().types().stream().anyMatch(type -> type.name().startsWith("hook"));
    return (isTaken ? "mdm skill hook" : "mdm hook") + QUIETLY;
  }

  private static boolean isInstalled(Json settings, Entry entry) {
    return settings.child("hooks").children(entry.event()).stream()
        .filter(group -> group.string("matcher").orElse("").equals(entry.matcher()))
        .flatMap(group -> group.children("hooks").stream())
        .anyMatch(handler -> callsMdm(handler.string("command").orElse("")));
  }

  private static boolean callsMdm(String command) {
    return CALLS.contains(command.replace(QUIETLY, ""));
  }

  public static Plan uninstall(Workspace workspace) {
    Drafts drafts = new Drafts(workspace);
    Draft draft = drafts.of(file(workspace));
    ProvedText text = draft.text();
    for (Optional<List<String>> handler = firstHandler(text.values());
        handler.isPresent();
        handler = firstHandler(text.values())) {
      text = text.without(withWhatHoldsOnlyIt(text, handler.get()));
    }
    drafts.put(draft.edited(text));
    return drafts.plan();
  }

  /** The path is hooks, an event, a group's index, hooks, and the handler's index. */
  private static Optional<List<String>> firstHandler(Json settings) {
    for (String event : settings.child("hooks").keys()) {
      for (List<String> group : items(settings, child(HOOKS, event))) {
        for (List<String> handler : items(settings, child(group, "hooks"))) {
          String command = settings.at(child(handler, "command")).orElse("");
          if (callsMdm(command.replace("\"", ""))) {
            return Optional.of(handler);
          }
        }
      }
    }
    return Optional.empty();
  }

  private static List<List<String>> items(Json settings, List<String> array) {
    return IntStream.iterate(0, index -> index + 1)
        .mapToObj(index -> item(array, index))
        .takeWhile(path -> settings.at(path).isPresent())
        .toList();
  }

  /** A group is of no use without a handler, nor an event without a group. */
  private static List<String> withWhatHoldsOnlyIt(ProvedText text, List<String> handler) {
    Json settings = text.values();
    List<String> group = handler.subList(0, 3);
    List<String> event = handler.subList(0, 2);
    if (items(settings, child(group, "hooks")).size() > 1 || text.hasCommentIn(group)) {
      return handler;
    }
    if (items(settings, event).size() > 1 || text.hasCommentIn(event)) {
      return group;
    }
    return settings.child("hooks").keys().size() > 1 || text.hasCommentIn(HOOKS) ? event : HOOKS;
  }
}
