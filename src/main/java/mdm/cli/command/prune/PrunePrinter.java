package mdm.cli.command.prune;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.git.Commit;
import mdm.io.Json;
import mdm.io.Words;
import mdm.output.Tables;
import mdm.prune.Advice;
import mdm.prune.Assessment;
import mdm.prune.Evidence;
import mdm.prune.Evidence.Weight;
import mdm.prune.Group;
import mdm.prune.Pruner;
import mdm.prune.Window;
import mdm.term.Console;
import mdm.term.Ink;

/** Prints the three lists: retire, repair, merge. */
final class PrunePrinter {
  private static final int MOST_SKILLS = 10;
  private static final int MOST_GROUPS = 5;
  private static final int MOST_FACTS = 3;

  private final Invocation call;
  private final Console console;
  private final Pruner.Result result;
  private final Advice advice;

  PrunePrinter(Invocation call, Pruner.Result result) {
    this.call = call;
    this.result = result;
    console = call.console();
    advice = new Advice(result, call.whereabouts());
  }

  void print() {
    switch (call.arguments().format()) {
      case "json" -> json();
      case "markdown" -> markdown();
      default -> text();
    }
  }

  String totals() {
    int frees = result.toRetire().stream().mapToInt(Assessment::frees).sum();
    return result.toRetire().size()
        + " to retire, "
        + result.toRepair().size()
        + " to repair, "
        + Words.count(result.groups().size(), "group")
        + " that might merge."
        + (frees > 0
            ? " Retiring frees "
                + Words.number(frees)
                + " of the listing's "
                + Words.number(result.budget().used())
                + " characters."
            : "");
  }

  private static List<Evidence> against(Assessment assessment) {
    return assessment.action() == Assessment.Action.RETIRE
        ? assessment.facts(Weight.RETIRE, Weight.MERGE)
        : assessment.repairs();
  }

  private static String lastChange(Assessment assessment) {
    Commit commit = assessment.lastChange();
    return commit == null ? "" : commit.date() + " by " + commit.author();
  }

  void show(Assessment assessment, boolean everything) {
    Assessment.Action action = assessment.action();
    String label =
        action == Assessment.Action.RETIRE
            ? Ink.RED.on("retire  ")
            : action == Assessment.Action.REPAIR
                ? Ink.YELLOW.on("repair  ")
                : Ink.GREEN.on("keep    ");
    console.wrapped(
        label,
        Ink.BOLD.on(assessment.skill().name())
            + (action == Assessment.Action.RETIRE && assessment.frees() > 0
                ? "  frees " + Words.count(assessment.frees(), "character")
                : "")
            + (assessment.lastChange() == null
                ? ""
                : "  " + Ink.DIM.on("changed " + lastChange(assessment)))
            + (assessment.evidence().isEmpty() ? "  no evidence" : ""));
    List<Evidence> facts = everything ? assessment.evidence() : against(assessment);
    int shown = everything || facts.size() <= MOST_FACTS + 1 ? facts.size() : MOST_FACTS;
    facts
        .subList(0, shown)
        .forEach(
            fact ->
                console.wrapped(
                    "        ",
                    (fact.place() == null ? "" : Ink.DIM.on(Advice.place(assessment, fact)) + " ")
                        + fact.message()));
    if (shown < facts.size()) {
      console.line("        and " + (facts.size() - shown) + " more");
    }
    if (action != Assessment.Action.NONE) {
      console.line("        " + Ink.CYAN.on(advice.of(assessment)));
    }
    console.blank();
  }

  void show(Group group) {
    console.wrapped(Ink.BLUE.on("merge?  "), Ink.BOLD.on(Words.some(group.names(), 4)));
    console.wrapped(
        "        ",
        group.reason()
            + "; together they take "
            + Words.count(group.cost(), "character")
            + " of the listing");
    console.line("        " + Ink.CYAN.on(advice.of(group)));
    console.blank();
  }

  private <T> void some(List<T> items, int most, String what, Consumer<T> show) {
    int shown = call.has(Option.VERBOSE) ? items.size() : Math.min(most, items.size());
    items.subList(0, shown).forEach(show);
    if (shown < items.size()) {
      console.line(
          Ink.DIM.on((items.size() - shown) + " more to " + what + "; --verbose lists them."));
      console.blank();
    }
  }

  private void text() {
    boolean verbose = call.has(Option.VERBOSE);
    some(result.toRetire(), MOST_SKILLS, "retire", one -> show(one, verbose));
    some(result.toRepair(), MOST_SKILLS, "repair", one -> show(one, verbose));
    some(result.groups(), MOST_GROUPS, "merge", this::show);
    result.assessments().stream()
        .filter(one -> verbose && one.action() == Assessment.Action.NONE)
        .forEach(one -> show(one, true));
    console.wrapped("", Ink.BOLD.on(totals()));
    console.wrapped("", result.checked() + " " + result.usage());
    if (!call.has(Option.APPLY)
        && result.toRetire().size() + result.toRepair().size() + result.groups().size() > 0) {
      console.note(
          "Nothing was changed. Go through them with: mdm prune --apply" + call.whereabouts());
    }
  }

  private void markdown() {
    console.raw("## Skills to prune\n\n" + totals() + "\n\n");
    table("Retire", result.toRetire());
    table("Repair", result.toRepair());
    if (!result.groups().isEmpty()) {
      console.line("### Merge");
      Tables.markdown(
          console,
          List.of("Skills", "Why", "Characters", "Command"),
          result.groups().stream()
              .map(
                  group ->
                      List.of(
                          String.join(", ", group.names()),
                          group.reason(),
                          Words.number(group.cost()),
                          advice.of(group)))
              .toList());
    }
    console.raw(result.checked() + " " + result.usage() + "\n");
  }

  private void table(String title, List<Assessment> skills) {
    if (!skills.isEmpty()) {
      console.line("### " + title);
      Tables.markdown(
          console,
          List.of("Verdict", "Skill", "Last changed", "Evidence", "Command"),
          skills.stream()
              .map(
                  one ->
                      List.of(
                          Words.id(one.verdict()),
                          one.skill().name(),
                          lastChange(one),
                          against(one).stream().map(Evidence::message).collect(joining("; ")),
                          advice.of(one)))
              .toList());
    }
  }

  private void json() {
    List<Assessment> ranked =
        Stream.of(result.toRetire(), result.toRepair(), result.assessments())
            .flatMap(List::stream)
            .distinct()
            .sorted(Comparator.comparing(Assessment::verdict))
            .toList();
    console.json(
        Json.versioned()
            .put("since", Window.day(result.window().start()).toString())
            .put("as_of", Window.day(result.window().end()).toString())
            .put("usage", result.usage())
            .put("checked", result.checked())
            .put("freed", result.freed())
            .putAll("skills", ranked, this::json)
            .putAll(
                "groups",
                result.groups(),
                group ->
                    Json.object()
                        .putStrings("skills", group.names())
                        .put("reason", group.reason())
                        .put("cost", group.cost())));
  }

  private Json json(Assessment assessment) {
    boolean listed = assessment.action() != Assessment.Action.NONE;
    return call.identity(assessment.skill())
        .put("verdict", Words.id(assessment.verdict()))
        .put("action", listed ? Words.id(assessment.action()) : null)
        .put("command", listed ? advice.of(assessment) : null)
        .put("cost", assessment.cost())
        .put(
            "last_changed",
            assessment.lastChange() == null ? null : assessment.lastChange().date().toString())
        .put(
            "last_author",
            assessment.lastChange() == null ? null : assessment.lastChange().author())
        .put("last_used", assessment.lastUse() == null ? null : assessment.lastUse().toString())
        .putAll(
            "evidence",
            assessment.evidence(),
            fact -> {
              Json json =
                  Json.object().put("kind", Words.id(fact.kind())).put("message", fact.message());
              return fact.place() == null
                  ? json
                  : json.put("file", call.display(fact.place().file()))
                      .put("line", fact.place().line());
            });
  }
}
