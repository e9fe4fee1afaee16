package mdm.cli.command.create;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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
public final class GuidedCreate {
  private static final double WORTH_MENTIONING = 0.25;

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

  /** The name as typed, or the one that every host takes if the user prefers that. */
  public static String validName(Invocation call, String typed) {
    String better = Words.composed(Names.suggested(typed));
    return call.type().isSkill()
            && !better.isEmpty()
            && !better.equals(typed)
            && call.prompter()
                .confirm(
                    call.console(),
                    "Names are lower-case, with hyphens. Use '" + better + "'?",
                    true)
        ? better
        : typed;
  }

  Creator.Draft run() {
    Path folder = CreateCommand.folder(call);
    UnaryOperator<String> freeName =
        typed -> {
          String name = Names.forNew(call.workspace().host(), type, validName(call, typed));
          Creator.requireFree(call.workspace(), type, type.newFile(folder, name));
          return name;
        };
    Optional<String> given = call.arguments().word(0).map(freeName);
    Patterns patterns = new Patterns(call);
    Template template =
        call.templates()
            .named(
                type,
                call.arguments()
                    .value(Option.TEMPLATE)
                    .orElseGet(() -> type.isSkill() ? patterns.template() : type.template()));
    String name = given.orElseGet(() -> prompter.ask(console, "Name", "", List.of(), freeName));
    Creator creator = new Creator(call.workspace(), call.templates());
    Creator.Order order =
        new Creator.Order(
            type,
            folder,
            name,
            template,
            CreateCommand.answers(call),
            call.has(Option.WITH) || !type.isSkill()
                ? CreateCommand.partials(call)
                : patterns.additions(template));
    console.line(Ink.DIM.on("Enter takes the default, or leaves a placeholder to fill in later."));
    Set<String> asked = new HashSet<>(Set.of(Template.DESCRIPTION));
    for (Template pattern : creator.patterns(order)) {
      for (Question question : pattern.declared()) {
        if (question.list().isEmpty() && asked.add(question.key())) {
          ask(creator, order, pattern, question, "");
        } else if (!question.list().isEmpty() && asked.add("list " + question.list())) {
          askForItems(creator, order, pattern, pattern.fieldsOf(question.list()));
        }
      }
    }
    template.declared().stream()
        .filter(question -> question.key().equals(Template.DESCRIPTION))
        .forEach(question -> ask(creator, order, template, question, ""));
    Creator.Draft draft = creator.plan(order);
    if (type.isSkill()) {
      preview(order, new Document(draft.file(), TextFile.of(draft.text())));
    }
    if (!prompter.confirm(console, "Write " + call.display(draft.file()) + "?", true)) {
      throw Prompter.cancelled();
    }
    return draft;
  }

  private void askForItems(
      Creator creator, Creator.Order order, Template pattern, List<Question> fields) {
    for (int number = 1;
        number <= Template.MOST_ITEMS
            && ask(
                creator,
                order,
                pattern,
                fields.get(0).item(number),
                number > 1 ? ", or Enter if that is all" : "");
        number++) {
      for (Question field : fields.subList(1, fields.size())) {
        ask(creator, order, pattern, field.item(number), "");
      }
    }
  }

  /**
   * Returns whether there is an answer. A default is not kept, since later answers may change it.
   */
  private boolean ask(
      Creator creator, Creator.Order order, Template pattern, Question question, String aside) {
    if (!order.answers().containsKey(question.key())) {
      List<String> choices =
          question.kind() == Question.Kind.YES_NO ? List.of("yes", "no") : question.choices();
      String label =
          question.key().equals(Template.DESCRIPTION)
              ? "Description (" + question.ask() + ")"
              : question.ask().substring(0, 1).toUpperCase(Locale.ROOT)
                  + question.ask().substring(1);
      String fallback = creator.fallback(order, pattern, question);
      String answer =
          prompter.ask(
              console,
              label + aside + (choices.isEmpty() ? "" : " (" + String.join("/", choices) + ")"),
              fallback.contains("[TODO:") ? "" : fallback,
              choices,
              typed -> typed.isEmpty() ? typed : question.accept(typed));
      if (!answer.isEmpty() && !answer.equals(fallback)) {
        order.answers().put(question.key(), answer);
      }
    }
    return order.answers().containsKey(question.key());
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
        (cost == 0 ? "only a person can start it, so it " : "")
            + "costs "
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
    List<Entry> others =
        catalogue.entries().stream()
            .filter(other -> !(description + other.description()).contains("[TODO:"))
            .toList();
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
