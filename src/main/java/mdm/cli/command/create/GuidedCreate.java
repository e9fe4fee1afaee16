package mdm.cli.command.create;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import mdm.author.Creator;
import mdm.author.Question;
import mdm.author.Template;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.document.Document;
import mdm.document.text.Similarity;
import mdm.document.text.TextFile;
import mdm.host.Budget;
import mdm.host.Catalogue;
import mdm.host.Usage;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.term.Console;
import mdm.term.Ink;
import mdm.term.Prompter;

/** Asks for what create was not told. Nothing is written until the last answer. */
final class GuidedCreate {
  private static final double WORTH_MENTIONING = 0.15;

  private final Invocation call;
  private final Console console;
  private final Prompter prompter;
  private final DocType type;

  GuidedCreate(Invocation call) {
    this.call = call;
    console = call.console();
    prompter = call.prompter();
    type = call.type();
  }

  Creator.Draft run() {
    Path folder = CreateCommand.folder(call);
    UnaryOperator<String> freeName =
        typed -> {
          String name = Names.forNew(call.workspace().host(), type, typed);
          Creator.requireFree(call.workspace(), type, type.newFile(folder, name));
          return name;
        };
    String name =
        call.arguments()
            .word(0)
            .map(freeName)
            .orElseGet(() -> prompter.ask(console, "Name", "", List.of(), freeName));
    Template template =
        call.templates()
            .named(
                type,
                call.arguments()
                    .value(Option.TEMPLATE)
                    .orElseGet(() -> type.isSkill() ? choosePattern() : type.template()));
    Map<String, String> answers = CreateCommand.answers(call);
    Creator creator = new Creator(call.workspace(), call.templates());
    Creator.Order order =
        new Creator.Order(type, folder, name, template, answers, CreateCommand.partials(call));
    console.line(Ink.DIM.on("Enter takes the default, or leaves a placeholder to fill in later."));
    for (Question question : template.questions()) {
      if (!answers.containsKey(question.key())) {
        List<String> choices =
            question.kind() == Question.Kind.YES_NO ? List.of("yes", "no") : question.choices();
        String label =
            question.key().equals(Template.DESCRIPTION)
                ? "Description (" + question.ask() + ")"
                : question.ask().substring(0, 1).toUpperCase(Locale.ROOT)
                    + question.ask().substring(1);
        answers.put(
            question.key(),
            prompter.ask(
                console,
                label + (choices.isEmpty() ? "" : " (" + String.join("/", choices) + ")"),
                creator.fallback(order, question),
                choices,
                answer -> answer.isEmpty() ? answer : question.accept(answer)));
      }
    }
    Creator.Draft draft = creator.plan(order);
    if (type.isSkill()) {
      preview(order, new Document(draft.file(), TextFile.of(draft.text())));
    }
    if (!prompter.confirm(console, "Write " + call.display(draft.file()) + "?", true)) {
      throw Prompter.cancelled();
    }
    return draft;
  }

  private boolean yes(String question) {
    return prompter.confirm(console, question, false);
  }

  private String choosePattern() {
    String suggested =
        yes("Does it produce a document in a fixed shape?")
            ? "generator"
            : yes("Does it judge something that it is given?")
                ? "reviewer"
                : yes("Must it get answers from the user before it starts?")
                    ? "inversion"
                    : yes("Must its steps run in a strict order?")
                        ? (yes("Are they too long for one file?") ? "staged-workflow" : "pipeline")
                        : yes("Does it only supply knowledge?") ? "tool-wrapper" : type.template();
    List<String> names = call.templates().all(type).stream().map(Template::name).toList();
    return prompter.ask(
        console,
        "Template (Tab lists them)",
        suggested,
        names,
        name -> call.templates().named(type, name).name());
  }

  private void preview(Creator.Order order, Document skill) {
    Catalogue catalogue = call.view().everything();
    Budget budget = catalogue.budget(Usage.NONE);
    String description = skill.fields().text(Template.DESCRIPTION);
    int cost = catalogue.cost(order.name(), skill);
    int total = budget.used() + cost + (budget.used() > 0 && cost > 0 ? 1 : 0);
    console.blank();
    console.wrapped(
        "Budget:   ",
        "costs "
            + Words.count(cost, "character")
            + ", bringing the listing to "
            + (total > budget.limit().chars() ? Ink.RED : Ink.GREEN).on(Words.number(total))
            + " of "
            + Words.number(budget.limit().chars()));
    List<String> rivals = new ArrayList<>(Creator.rivals(call.workspace(), order.name()));
    catalogue.entries().stream()
        .filter(
            other ->
                other.origin().prefix().isEmpty()
                    && (other.origin().isCommand()
                            ? other.name()
                            : other.document().fields().text("name"))
                        .equals(order.name())
                    && !other.folder().endsWith(order.name()))
        .forEach(other -> rivals.add(call.display(other.file()) + " answers to the same name"));
    console.wrapped(
        "Conflict: ", rivals.isEmpty() ? "none" : Ink.YELLOW.on(String.join("; ", rivals)));
    List<Entry> others = catalogue.entries();
    console.wrapped(
        "Similar:  ",
        new Similarity(
                others.stream()
                    .map(other -> Similarity.keywords(other.name() + " " + other.description()))
                    .toList())
            .nearest(Similarity.keywords(order.name() + " " + description), other -> true)
            .filter(match -> match.score() >= WORTH_MENTIONING)
            .map(match -> others.get(match.other()))
            .map(other -> other.name() + " (" + Words.shorten(other.description(), 100) + ")")
            .orElse("none"));
  }
}
