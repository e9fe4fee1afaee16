package mdm.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mdm.author.Template;
import mdm.author.Templates;
import mdm.check.rules.Rules;
import mdm.cli.args.CommandWords;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.Machine;
import mdm.host.View;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Scope;
import mdm.library.Workspace;

/** What can follow on a command line. bash, zsh, fish and mdm's own shell all ask here. */
final class Completion {
  /** The hidden first word by which the scripts ask. No candidates means: offer files. */
  static final String REQUEST = "__complete";

  private Completion() {}

  /** The last word is the one being typed. */
  static List<String> candidates(Machine machine, List<String> typed) {
    String current = typed.isEmpty() ? "" : typed.get(typed.size() - 1);
    try {
      List<String> all =
          all(machine, typed.subList(0, Math.max(0, typed.size() - 1)), current)
              .distinct()
              .toList();
      List<String> starting = all.stream().filter(word -> word.startsWith(current)).toList();
      List<String> holding = all.stream().filter(word -> word.contains(current)).toList();
      // A shell would replace the typed word with what several such names start with.
      return starting.isEmpty() && holding.size() == 1 && current.length() > 2 ? holding : starting;
    } catch (Refusal halfTyped) {
      return List.of();
    }
  }

  private static Stream<String> all(Machine machine, List<String> before, String current) {
    CommandWords line = CommandWords.scan(before);
    Workspace workspace = Invocation.Setting.of(machine, line, message -> {}).workspace().get();
    List<DocType> types = workspace.settings().types();
    Grammar.Choice choice = Grammar.choose(line.words(), () -> types);
    DocType type = workspace.type(choice.type());
    // Before any action, an option's values are those of the action that has the most.
    Command command = Commands.named(requireNonNullElse(choice.action(), "validate"));
    Templates templates = new Templates(workspace, machine.templates());
    Option pending = before.isEmpty() ? null : Option.spelled(before.get(before.size() - 1));
    if (pending != null && pending.takesValue()) {
      return switch (pending) {
        case TEMPLATE -> templates.all(type).stream().map(Template::name);
        case WITH ->
            afterComma(
                current,
                Stream.concat(
                    templates.partials().keySet().stream(),
                    templates.all(type).stream().map(Template::name)));
        case SELECT, IGNORE ->
            afterComma(
                current, Rules.all().stream().flatMap(rule -> Stream.of(rule.family(), rule.id())));
        case SET ->
            templates
                .named(type, line.value(Option.TEMPLATE).orElse(type.template()))
                .questions()
                .stream()
                .map(question -> question.key() + "=");
        case SINCE_REF, SINCE_PERIOD ->
            command.syntax().own().contains(Option.SINCE_PERIOD)
                ? Stream.of("30d", "90d", "6m", "1y")
                : Stream.of("HEAD", "HEAD~1", "origin/HEAD");
        default -> command.syntax().choices(pending).stream();
      };
    }
    if (current.startsWith("-")) {
      return (choice.action() == null ? Syntax.COMMON : command.syntax().options())
          .stream().map(option -> option.flag);
    }
    if (choice.action() == null) {
      return Stream.concat(
          choice.wordsUsed() == 0 ? types.stream().map(DocType::name) : Stream.empty(),
          Commands.WORDS.stream());
    }
    Set<Scope> scopes =
        Invocation.scopes(
            line.value(Option.SCOPE).filter(command.syntax().choices(Option.SCOPE)::contains));
    return command.complete(
        new View(machine.host(), workspace, type, scopes),
        templates,
        line.words().size() - choice.wordsUsed());
  }

  private static Stream<String> afterComma(String current, Stream<String> items) {
    return items.map(item -> current.substring(0, current.lastIndexOf(',') + 1) + item);
  }
}
