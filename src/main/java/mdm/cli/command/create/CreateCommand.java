package mdm.cli.command.create;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mdm.author.Creator;
import mdm.author.Template;
import mdm.author.Templates;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.Document;
import mdm.document.Placeholders;
import mdm.document.text.TextFile;
import mdm.host.View;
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
    Creator.Draft draft;
    if (!complete && call.canPrompt()) {
      draft = new GuidedCreate(call).run();
    } else {
      draft =
          draft(
              call,
              call.arguments()
                  .word(0)
                  .orElseThrow(
                      () ->
                          new Refusal(
                              "create needs a NAME when it cannot ask for one",
                              "for example: mdm create changelog-entry")));
    }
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
    } else if (written) {
      announce(call, draft, call.console()::line);
      int left = Placeholders.in(new Document(draft.file(), TextFile.of(draft.text()))).size();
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
                    + call.arguments()
                        .value(Option.SCOPE)
                        .map(scope -> " --scope " + scope)
                        .orElse(""));
      }
    } else {
      call.console().blank();
      draft.text().lines().forEach(call.console()::line);
    }
    return FINE;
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
