package mdm.cli.command.test;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdm.cli.args.Option;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.Spending;
import mdm.host.agent.Agent;
import mdm.host.agent.Purse;
import mdm.host.agent.Reply;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.term.Picker;
import mdm.trigger.Cases;
import mdm.trigger.Drafter;

/** test --draft, and the offer of it where there are no cases. */
final class Drafting {
  private Drafting() {}

  static int run(
      Invocation call, List<Entry> library, List<Entry> untested, boolean named, Purse purse) {
    List<Entry> skills = choose(call, untested.stream().filter(Entry::hasFolder).toList(), named);
    skills.forEach(Entry::writable);
    Agent agent = call.machine().host().agent(call.workspace(), skills);
    List<Reply<List<Cases.Case>>> replies =
        Spending.agree(call, agent, purse, skills.size(), "to draft cases")
            ? purse.spend(skills, (skill, terms) -> Drafter.draft(agent, skill, library, terms))
            : List.of();
    List<String> files = new ArrayList<>();
    for (int i = 0; i < replies.size(); i++) {
      List<Cases.Case> cases = replies.get(i).value();
      if (cases != null) {
        Entry skill = skills.get(i);
        call.propose(
            call.workspace().plan(skill.folder()).write(Cases.fileOf(skill), Cases.bytes(cases)));
        files.add(call.display(Cases.fileOf(skill)));
        if (!call.arguments().json()) {
          call.console()
              .line(
                  "Wrote "
                      + Words.count(cases.size(), "case")
                      + " to "
                      + files.get(files.size() - 1));
        }
      }
    }
    if (call.arguments().json()) {
      call.console()
          .json(call.outcome().putStrings("files", files).putDecimal("cost_usd", purse.spent()));
    } else if (!files.isEmpty()) {
      call.console()
          .wrapped(
              "",
              Spending.receipt(purse)
                  + ". A model wrote these, so put them in your users' words. Then run:");
      call.console()
          .line(
              "  mdm test"
                  + skills.stream()
                      .map(skill -> " " + Words.shellWord(skill.name()))
                      .collect(joining())
                  + call.whereabouts());
    }
    boolean failed =
        Spending.complain(
            call, replies.stream().flatMap(reply -> Stream.ofNullable(reply.failure())));
    return !failed ? Command.FINE : files.isEmpty() ? Command.COULD_NOT_RUN : Command.FOUND_ERRORS;
  }

  private static List<Entry> choose(Invocation call, List<Entry> untested, boolean named) {
    if (untested.isEmpty()) {
      throw new Refusal(
          "there is no skill here that lacks cases",
          "to draft afresh, first remove the skill's " + Cases.FILE);
    }
    if (call.has(Option.DRAFT)) {
      return untested;
    }
    String problem =
        (named && untested.size() == 1
                ? "'" + untested.get(0).name() + "' has no"
                : "none of these skills has")
            + " cases in "
            + Cases.FILE;
    if (!call.canPrompt()) {
      throw new Refusal(
          problem,
          "have some drafted with: mdm test "
              + Words.shellWord(untested.get(0).name())
              + " --draft"
              + call.whereabouts());
    }
    call.console()
        .note(
            Character.toUpperCase(problem.charAt(0))
                + problem.substring(1)
                + ". A model can draft some for you to edit.");
    return named || untested.size() == 1
        ? untested
        : new Picker<>(call.prompter(), untested, Entry::name, Entry::description)
            .several("Draft cases for");
  }
}
