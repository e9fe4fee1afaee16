package mdm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mdm.author.Template;
import mdm.author.Templates;
import mdm.check.Rule;
import mdm.host.Catalogue;
import mdm.io.Environment;
import mdm.io.Refusal;
import mdm.io.Resources;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.prune.Archive;

/** What can follow on a command line. bash, zsh, fish and mdm's own shell all ask here. */
final class Completion {
  /** The hidden first word by which the scripts ask. No candidates means: offer files. */
  static final String REQUEST = "__complete";

  private static final List<String> SHELLS = List.of("bash", "zsh", "fish");

  private Completion() {}

  static int script(Session session) {
    String shell = session.arguments().words().get(0);
    if (!SHELLS.contains(shell)) {
      throw new Refusal(
          "there is no completion for '" + shell + "'",
          "choose one of " + String.join(", ", SHELLS));
    }
    session.console().raw(Resources.text(Completion.class, "completion." + shell));
    return Mdm.FINE;
  }

  /** The last word is the one being typed. */
  static List<String> candidates(Environment environment, Path templates, List<String> typed) {
    String current = typed.isEmpty() ? "" : typed.get(typed.size() - 1);
    try {
      return all(environment, templates, typed.subList(0, Math.max(0, typed.size() - 1)), current)
          .filter(word -> word.startsWith(current))
          .distinct()
          .toList();
    } catch (Refusal halfTyped) {
      return List.of();
    }
  }

  private static Stream<String> all(
      Environment environment, Path builtIn, List<String> before, String current) {
    CommandWords line = CommandWords.scan(before);
    Workspace workspace =
        Workspace.open(
            line.environment(environment), line.value(Option.DIR).orElse(null), message -> {});
    List<DocType> types = workspace.settings().types();
    Grammar.Choice choice = Grammar.choose(line.words(), () -> types);
    DocType type =
        types.stream()
            .filter(known -> known.name().equals(choice.type()))
            .findFirst()
            .orElseThrow();
    Action action = choice.action();
    Templates templates = new Templates(workspace, builtIn);
    Option pending = before.isEmpty() ? null : Option.spelled(before.get(before.size() - 1));
    if (pending != null && pending.takesValue()) {
      return pending == Option.TEMPLATE
          ? templates.all(type).stream().map(Template::name)
          : pending == Option.WITH
              ? templates.partials().keySet().stream()
              : pending.choices(action == null ? Action.VALIDATE : action).stream();
    }
    if (current.startsWith("-")) {
      return (action == null ? Action.COMMON : action.options())
          .stream().map(option -> option.flag);
    }
    if (action == null) {
      return Stream.concat(
          choice.wordsUsed() == 0 ? types.stream().map(DocType::name) : Stream.empty(),
          Grammar.actionWords().stream());
    }
    int position = line.words().size() - choice.wordsUsed();
    return switch (action) {
      case EXPLAIN -> Rule.ids().stream();
      case HELP -> Grammar.actionWords().stream();
      case COMPLETION -> SHELLS.stream();
      case TEMPLATES -> templates.all(type).stream().map(Template::name);
      case RESTORE ->
          new Archive(workspace, workspace.library()).items().stream().map(Archive.Item::name);
      default ->
          action == Action.CREATE
                  || action.usage.isEmpty()
                  || (position > 0 && !action.usage.contains("..."))
              ? Stream.empty()
              : (line.value(Option.SCOPE).isPresent() && type.isSkill()
                      ? Catalogue.ofAllScopes(workspace).entries()
                      : workspace.entries(type))
                  .stream().map(Entry::name);
    };
  }
}
