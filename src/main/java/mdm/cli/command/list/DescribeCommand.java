package mdm.cli.command.list;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.Catalogue;
import mdm.host.View;
import mdm.io.Json;
import mdm.io.Parallel;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** describe: names with their descriptions. Its JSON is also that of list. */
public final class DescribeCommand implements Command {
  private static final int FEWEST_DOTS = 4;

  /** With less room than this beside the names, each description goes below its own. */
  private static final int NARROWEST = 50;

  @Override
  public Syntax syntax() {
    return new Syntax("describe", "[PATTERN]", "text json", Option.SCOPE);
  }

  @Override
  public int run(Invocation call) {
    View view = call.view();
    Catalogue catalogue =
        view.type().isSkill() && !view.scopes().isEmpty() ? view.catalogue() : null;
    List<Entry> entries =
        Matches.among(call, catalogue == null ? view.entries() : view.entriesOf(catalogue));
    List<String> descriptions =
        Parallel.map(entries, call.console().isTerminal() ? Entry::summary : Entry::description);
    Console console = call.console();
    entries.forEach(entry -> entry.document().warnIfMisread(console, call.display(entry.file())));
    if (call.arguments().json()) {
      Function<Entry, Json> keys = keys(call);
      console.json(
          Json.versioned()
              .putAll(
                  view.type().isSkill() ? "skills" : "items",
                  entries,
                  entry ->
                      catalogue == null
                          ? keys.apply(entry)
                          : keys.apply(entry)
                              .put("hidden", catalogue.whyHidden(entry).orElse(null))));
      return FINE;
    }
    ToIntFunction<String> length = console.isTerminal() ? Columns::width : Words::length;
    int widest = entries.stream().map(Entry::name).mapToInt(length).max().orElse(0);
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      String text =
          ((catalogue == null ? "" : mark(catalogue, entry) + " ") + descriptions.get(i))
              .stripTrailing();
      if (console.width() - widest - FEWEST_DOTS < NARROWEST) {
        console.line(Ink.BOLD.on(entry.name()));
        console.line("  " + text);
        continue;
      }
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
    return FINE;
  }

  private static String mark(Catalogue catalogue, Entry entry) {
    Optional<String> why = catalogue.whyHidden(entry);
    return (why.isPresent() ? Ink.YELLOW : Ink.DIM)
        .on(
            "["
                + entry.origin().describe()
                + why.map(reason -> (reason.startsWith("shadowed") ? ", " : ", hidden: ") + reason)
                    .orElse("")
                + "]");
  }

  /** What a listing's JSON says of each entry. */
  public static Function<Entry, Json> keys(Invocation call) {
    Function<Entry, Optional<LockEntry>> sources = Lock.sources(call.workspace());
    return entry -> {
      Json json =
          call.identity(entry)
              .put("description", entry.description())
              .putStrings("aliases", entry.aliases().stream().map(call::display).toList());
      return (entry.type().isSkill()
              ? json.put("kind", Words.id(entry.origin().kind()))
                  .put("qualified_name", entry.qualifiedName())
              : json)
          .put("source", sources.apply(entry).map(LockEntry::url).orElse(null));
    };
  }
}
