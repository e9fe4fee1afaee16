package mdm.cli.command.create;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mdm.author.Template;
import mdm.author.Templates;
import mdm.cli.command.Invocation;
import mdm.term.Ink;
import mdm.term.Picker;

/** Lets the user choose a template from the whole catalogue, and what to add to it. */
final class Patterns {
  private record Item(String name, String about) {}

  private static final Item GUIDE =
      new Item("help me choose", "A few questions that lead to one of these.");

  private final Invocation call;

  Patterns(Invocation call) {
    this.call = call;
  }

  private Stream<Item> templates() {
    return call.templates().all(call.type()).stream()
        .sorted(Comparator.comparing(template -> !template.name().equals(call.type().template())))
        .map(template -> new Item(template.name(), template.when()));
  }

  private Picker<Item> picker(Stream<Item> items) {
    return new Picker<>(call.prompter(), items.toList(), Item::name, Item::about).atFullHeight();
  }

  String template() {
    Item item = picker(Stream.concat(Stream.of(GUIDE), templates())).one("Template");
    String name = item.equals(GUIDE) ? byQuestions() : item.name();
    call.console()
        .wrapped(
            "Template: ",
            Ink.BOLD.on(name) + ". " + call.templates().named(call.type(), name).when());
    return name;
  }

  private String byQuestions() {
    if (yes("Does it lay down steps?")) {
      return yes("Must each pass a check before the next?")
          ? (yes("Are they too long for one file?") ? "staged-workflow" : "pipeline")
          : yes("Are they checks to run before a commit?") ? "quality-gate" : "workflow";
    }
    if (yes("Does it only supply knowledge?")) {
      return yes("Is that in a rules file?")
          ? "rules-wrapper"
          : yes("Is it about one library or tool?")
              ? "tool-wrapper"
              : yes("Is it about a programming language?")
                  ? "language-awareness"
                  : "infra-awareness";
    }
    return yes("Does it produce a document in a fixed shape?")
        ? "generator"
        : yes("Does it judge something that it is given?")
            ? "reviewer"
            : yes("Must it interview the user first?")
                ? "inversion"
                : yes("Is the work done by a script?")
                    ? "utility"
                    : yes("Does it play a role?") ? "persona" : call.type().template();
  }

  /** Partials, and other templates than the one chosen. */
  List<String> additions(Template chosen) {
    if (!yes("Add partials, or a second pattern?")) {
      return List.of();
    }
    Templates templates = call.templates();
    List<String> names =
        picker(
                Stream.concat(
                    templates.partials().keySet().stream()
                        .map(name -> new Item(name, templates.purposeOf(name))),
                    templates().filter(item -> !item.name().equals(chosen.name()))))
            .several("Add")
            .stream()
            .map(Item::name)
            .toList();
    call.console().line("Adding: " + String.join(", ", names));
    return names;
  }

  private boolean yes(String question) {
    return call.prompter().confirm(call.console(), question, false);
  }
}
