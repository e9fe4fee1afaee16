package mdm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import mdm.host.Catalogue;
import mdm.host.HostFacts;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Scope;

/** list, full_list, describe, topics and directory. */
final class ListCommands {
  private static final int FEWEST_DOTS = 4;

  private ListCommands() {}

  private static List<Entry> matching(Session session, List<Entry> entries) {
    String pattern = session.arguments().word(0).orElse("");
    List<Entry> matches =
        Names.matching(entries, pattern.isEmpty() ? pattern : Names.clean(session.type(), pattern));
    if (entries.isEmpty()) {
      session.noteEmpty();
    } else if (matches.isEmpty()) {
      session.console().note("No name holds '" + pattern + "'.");
    }
    return matches;
  }

  static int list(Session session, boolean paths) {
    if (session.arguments().json()) {
      return describe(session);
    }
    for (Entry entry : matching(session, session.entries())) {
      session.console().line(paths ? PathText.of(entry.file()) : entry.name());
    }
    return Mdm.FINE;
  }

  static int describe(Session session) {
    Catalogue catalogue =
        session.type().isSkill() && !session.scopes().isEmpty()
            ? Catalogue.ofAllScopes(session.existingWorkspace())
            : null;
    List<Entry> entries =
        matching(session, catalogue == null ? session.entries() : session.inScope(catalogue));
    List<String> descriptions = Parallel.map(entries, Entry::description);
    Function<Entry, Optional<String>> hidden =
        entry -> catalogue == null ? Optional.empty() : catalogue.whyHidden(entry);
    Console console = session.console();
    if (session.arguments().json()) {
      console.json(
          Json.versioned()
              .putAll(
                  session.type().isSkill() ? "skills" : "items",
                  entries,
                  entry ->
                      catalogue == null
                          ? json(session, entry)
                          : json(session, entry).put("hidden", hidden.apply(entry).orElse(null))));
      return Mdm.FINE;
    }
    ToIntFunction<String> length = console.isTerminal() ? Columns::width : Words::length;
    int widest = entries.stream().map(Entry::name).mapToInt(length).max().orElse(0);
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Optional<String> why = hidden.apply(entry);
      String mark =
          catalogue == null
              ? ""
              : (why.isPresent() ? Ink.YELLOW : Ink.DIM)
                      .on(
                          "["
                              + entry.origin().describe()
                              + why.map(
                                      reason ->
                                          (reason.startsWith("shadowed") ? ", " : ", hidden: ")
                                              + reason)
                                  .orElse("")
                              + "]")
                  + " ";
      String text = (mark + descriptions.get(i)).stripTrailing();
      console.fitted(
          Ink.BOLD.on(entry.name())
              + (text.isEmpty()
                  ? ""
                  : " "
                      + Ink.DIM.on(
                          ".".repeat(widest - length.applyAsInt(entry.name()) + FEWEST_DOTS))
                      + " "
                      + text));
    }
    return Mdm.FINE;
  }

  /** The keys by which every command's JSON names an entry. */
  static Json identity(Session session, Entry entry) {
    return Json.object()
        .put("name", entry.name())
        .put("scope", entry.origin().scope().id())
        .put("path", session.display(entry.file()));
  }

  private static Json json(Session session, Entry entry) {
    Json json =
        identity(session, entry)
            .put("description", entry.description())
            .putStrings("aliases", entry.aliases().stream().map(session::display).toList());
    return entry.type().isSkill()
        ? json.put("kind", Words.id(entry.origin().kind()))
            .put("qualified_name", entry.qualifiedName())
        : json;
  }

  static int topics(Session session) {
    Set<String> topics = new TreeSet<>();
    for (Entry entry : matching(session, session.entries())) {
      topics.add(entry.name().split("\\.", 2)[0]);
    }
    if (session.arguments().json()) {
      session.console().json(Json.versioned().putStrings("topics", topics));
    } else {
      topics.forEach(session.console()::line);
    }
    return Mdm.FINE;
  }

  static int directory(Session session) {
    Environment environment = session.workspace().environment();
    Path folder =
        session.scopes().equals(Set.of(Scope.MANAGED))
            ? HostFacts.managedFolder(environment).resolve(".claude/skills")
            : session.scopes().equals(Set.of(Scope.PLUGIN))
                ? HostFacts.pluginFolder(environment)
                : session.folder();
    if (session.arguments().json()) {
      session.console().json(Json.versioned().put("directory", PathText.of(folder)));
    } else {
      session.console().line(PathText.of(folder));
    }
    return Mdm.FINE;
  }
}
