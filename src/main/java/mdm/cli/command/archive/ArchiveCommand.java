package mdm.cli.command.archive;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.io.Json;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.output.Mentions;
import mdm.prune.Departure;
import mdm.reference.sweep.Mention;

/** archive: moves entries out of the library. */
public final class ArchiveCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "archive", "NAME...", "text json", Option.SCOPE, Option.REASON, Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    Departure departure =
        Departure.of(
            call.view(),
            call.arguments().words(),
            call.arguments().value(Option.REASON).orElse(""));
    boolean json = call.arguments().json();
    propose(call, departure, departure.plan(), json ? line -> {} : call.console()::line);
    if (json) {
      call.console()
          .json(
              call.outcome()
                  .putAll(
                      "archived",
                      departure.places().entrySet(),
                      place ->
                          Mentions.add(
                              Json.object()
                                  .put("name", place.getKey().name())
                                  .put("path", call.display(place.getValue())),
                              departure.mentions().getOrDefault(place.getKey(), List.of()),
                              call::display)));
    }
    return FINE;
  }

  /** The plan is the departure's, with anything else that goes with it. */
  public static void propose(
      Invocation call, Departure departure, Plan plan, Consumer<String> say) {
    departure
        .mentions()
        .forEach(
            (entry, mentions) -> {
              List<String> citers =
                  mentions.stream()
                      .filter(Mention::breaks)
                      .map(
                          mention ->
                              call.display(mention.file())
                                  + (mention.line() > 0 ? ":" + mention.line() : ""))
                      .toList();
              if (!citers.isEmpty()) {
                call.console().warn("'" + entry.name() + "' is cited by " + Words.some(citers, 3));
              }
              Mentions.print(
                  mentions, call::display, call.has(Option.VERBOSE), call.console()::note);
            });
    if (call.propose(plan) && !departure.places().isEmpty()) {
      departure
          .places()
          .forEach(
              (entry, place) ->
                  say.accept("Archived " + entry.name() + " in " + call.display(place)));
      call.console()
          .note(
              "Undo with: mdm "
                  + (call.type().isSkill() ? "" : call.type().name() + " ")
                  + "restore "
                  + departure.places().keySet().stream()
                      .map(entry -> Words.shellWord(entry.name()))
                      .collect(joining(" "))
                  + call.whereabouts());
    }
  }
}
