package mdm.cli.command.search;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.list.DescribeCommand;
import mdm.host.View;
import mdm.io.Json;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Search;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** search: the entries that hold some words, the best first. */
public final class SearchCommand implements Command {
  private static final int SCREENFUL = 8;
  private static final int LEAD_IN = 20;

  @Override
  public Syntax syntax() {
    return new Syntax("search", "WORD...", "text json", Option.SCOPE);
  }

  @Override
  public Stream<String> complete(View view, Templates templates, int position) {
    return Stream.empty();
  }

  @Override
  public int run(Invocation call) {
    if (String.join("", call.arguments().words()).isBlank()) {
      throw new Refusal("search needs a word", "for example: mdm search deploy");
    }
    Search search = new Search(call.arguments().words());
    List<Search.Hit> hits = search.among(call.view().entries());
    Console console = call.console();
    if (call.arguments().json()) {
      Function<Entry, Json> listed = DescribeCommand.keys(call);
      console.json(
          Json.versioned()
              .putAll(
                  call.type().isSkill() ? "skills" : "items",
                  hits,
                  hit ->
                      listed.apply(hit.entry()).put("line", hit.line()).put("text", hit.text())));
      return FINE;
    }
    int shown =
        console.isTerminal() && !call.has(Option.VERBOSE)
            ? Math.min(SCREENFUL, hits.size())
            : hits.size();
    for (Search.Hit hit : hits.subList(0, shown)) {
      String name = hit.entry().name();
      console.fitted(
          (Ink.BOLD.on(name)
                  + "  "
                  + marked(
                      hit.entry().summary(), search, console.width() - Columns.width(name) - 2))
              .stripTrailing());
      if (hit.line() > 0) {
        console.fitted(
            Ink.DIM.on(Columns.padLeft(hit.line() + ": ", 7))
                + marked(hit.text(), search, console.width() - 7));
      }
    }
    if (hits.isEmpty()) {
      console.note(
          "No "
              + call.type().noun()
              + " holds "
              + (search.words().size() > 1 ? "all of " : "")
              + "'"
              + String.join(" ", search.words())
              + "'.");
    } else if (shown < hits.size()) {
      console.note((hits.size() - shown) + " more; --verbose lists them.");
    }
    return FINE;
  }

  /** With the words coloured, and begun late enough for the first of them to be in sight. */
  private static String marked(String text, Search search, int room) {
    Pattern words =
        Pattern.compile(
            search.words().stream().map(Pattern::quote).collect(joining("|")),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    Matcher first = words.matcher(text);
    int from =
        first.find() && first.end() >= room
            ? text.lastIndexOf(' ', Math.max(0, first.start() - Math.min(LEAD_IN, room / 4))) + 1
            : 0;
    return (from > 0 ? "…" : "")
        + words
            .matcher(text.substring(from))
            .replaceAll(word -> Matcher.quoteReplacement(Ink.YELLOW.on(word.group())));
  }
}
