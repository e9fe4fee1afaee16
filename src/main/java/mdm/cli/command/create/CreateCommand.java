package mdm.cli.command.create;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mdm.author.Conversion;
import mdm.author.Creator;
import mdm.author.Template;
import mdm.author.Templates;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.Sitting;
import mdm.cli.command.validate.ValidateCommand;
import mdm.host.View;
import mdm.host.other.OtherHost;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Change;
import mdm.library.DocType;
import mdm.library.Names;

/** create, and the half of edit that makes what is missing. */
public final class CreateCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "create",
        "[NAME]",
        "text json",
        Option.SCOPE,
        Option.PLUGIN,
        Option.TEMPLATE,
        Option.DESCRIPTION,
        Option.SET,
        Option.WITH,
        Option.FROM,
        Option.DRY_RUN);
  }

  @Override
  public Stream<String> complete(View view, Templates templates, int position) {
    return Stream.empty();
  }

  @Override
  public int run(Invocation call) {
    boolean complete =
        call.arguments().word(0).isPresent()
            && (!call.type().isSkill() || answers(call).containsKey(Template.DESCRIPTION));
    boolean guided = !complete && call.canPrompt() && !call.has(Option.FROM);
    Creator.Draft draft =
        guided
            ? new GuidedCreate(call).run()
            : call.has(Option.FROM)
                ? convert(call)
                : draft(
                    call,
                    call.arguments()
                        .word(0)
                        .orElseThrow(
                            () ->
                                new Refusal(
                                    "create needs a NAME when it cannot ask for one",
                                    "for example: mdm create changelog-entry")));
    int left = draft.placeholders();
    boolean written = call.propose(draft.plan());
    if (call.arguments().json()) {
      call.console()
          .json(
              call.outcome()
                  .put("path", call.display(draft.file()))
                  .putStrings(
                      "files",
                      draft.plan().changes().stream()
                          .map(change -> call.display(change.path()))
                          .toList()));
    } else if (!written) {
      call.console().blank();
      draft.text().lines().forEach(call.console()::verbatim);
    } else {
      announce(call, draft, call.console()::line);
      if (guided && wantsEditor(call, left)) {
        Sitting sitting = new Sitting(call, List.of(draft.file()));
        sitting.open();
        return sitting.check(result -> ValidateCommand.print(call, result));
      }
      if (left > 0) {
        call.console()
            .note(
                "Fill in "
                    + Words.count(left, "placeholder")
                    + " with: mdm "
                    + call.type().name()
                    + " edit "
                    + Words.shellWord(
                        call.type().hasFolder()
                            ? PathText.name(PathText.parent(draft.file()))
                            : PathText.name(draft.file()))
                    + call.whereabouts());
      }
    }
    return FINE;
  }

  private static boolean wantsEditor(Invocation call, int placeholders) {
    call.commit();
    try {
      return call.prompter().confirm(call.console(), "Open it in your editor?", placeholders > 0);
    } catch (Refusal cancelled) {
      return false;
    }
  }

  private static Creator.Draft convert(Invocation call) {
    if (!call.type().isSkill()) {
      call.arguments().refuse(Option.FROM, "makes only skills");
    }
    Stream.of(Option.TEMPLATE, Option.SET, Option.WITH)
        .forEach(option -> call.arguments().refuse(option, "cannot go with --from"));
    Path source = call.path(call.arguments().value(Option.FROM).orElseThrow());
    String stem =
        source.endsWith(DocType.SKILL_FILE)
            ? PathText.name(PathText.parent(source))
            : PathText.name(source).replaceFirst("(\\.prompt)?\\.(md|mdc|txt)$", "");
    String name =
        Names.forNew(
            call.workspace().host(),
            call.type(),
            call.arguments().word(0).orElse(Names.suggested(stem)));
    Creator.Draft draft =
        Conversion.plan(
            call.workspace(),
            source,
            folder(call),
            name,
            call.arguments().value(Option.DESCRIPTION).orElse(null));
    Creator.rivals(call.workspace(), name).forEach(call.console()::warn);
    call.console().note(call.display(source) + " stays as it is; remove it once the skill works.");
    return draft;
  }

  public static void announce(Invocation call, Creator.Draft draft, Consumer<String> say) {
    for (Change change : draft.plan().changes()) {
      say.accept(
          change instanceof Change.Replace
              ? "Added a section to " + call.display(change.path())
              : "Created "
                  + call.display(
                      change.path().equals(call.workspace().tree().real(draft.file()))
                          ? draft.file()
                          : change.path()));
    }
  }

  public static Creator.Draft draft(Invocation call, String typed) {
    DocType type = call.type();
    Template template =
        call.templates()
            .named(type, call.arguments().value(Option.TEMPLATE).orElse(type.template()));
    Creator.Order order =
        new Creator.Order(
            type,
            folder(call),
            Names.forNew(call.workspace().host(), type, typed),
            template,
            answers(call),
            partials(call));
    Creator.Draft draft = new Creator(call.workspace(), call.templates()).plan(order);
    if (type.isSkill()) {
      Creator.rivals(call.workspace(), order.name()).forEach(call.console()::warn);
      String better = Names.suggested(order.name());
      if (!better.equals(Words.lower(order.name()))
          && !better.isEmpty()
          && order.name().contains(" ")) {
        call.console()
            .warn(
                "a name with spaces is hard to type, and "
                    + OtherHost.doing(OtherHost.skippingName(order.name()), "skip")
                    + " it; '"
                    + better
                    + "' would do");
      }
    }
    return draft;
  }

  static Map<String, String> answers(Invocation call) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (String pair : call.arguments().values(Option.SET)) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new Refusal("--set cannot be '" + pair + "'", "write it as KEY=VALUE");
      }
      answers.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    call.arguments()
        .value(Option.DESCRIPTION)
        .ifPresent(text -> answers.put(Template.DESCRIPTION, text));
    return answers;
  }

  static List<String> partials(Invocation call) {
    return call.arguments().items(Option.WITH);
  }

  static Path folder(Invocation call) {
    if (call.has(Option.SCOPE)) {
      call.arguments().refuse(Option.PLUGIN, "cannot go with --scope");
    }
    return call.view().folderForNew(call.arguments().value(Option.PLUGIN).orElse(null));
  }
}
