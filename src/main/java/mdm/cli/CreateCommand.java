package mdm.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mdm.author.Creator;
import mdm.author.Template;
import mdm.check.BodyChecks;
import mdm.document.Document;
import mdm.document.TextFile;
import mdm.host.HostFacts;
import mdm.io.Change;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Names;
import mdm.library.Workspace;

/** create, and the half of edit that makes what is missing. */
final class CreateCommand {
  private CreateCommand() {}

  static int run(Session session) {
    boolean complete =
        session.arguments().word(0).isPresent()
            && (!session.type().isSkill() || answers(session).containsKey(Template.DESCRIPTION));
    Creator.Draft draft;
    if (!complete && session.canPrompt()) {
      draft = new GuidedCreate(session).run();
    } else {
      draft =
          draft(
              session,
              session
                  .arguments()
                  .word(0)
                  .orElseThrow(
                      () ->
                          new Refusal(
                              "create needs a NAME when it cannot ask for one",
                              "for example: mdm create release-notes")));
    }
    boolean written = session.apply(draft.plan());
    if (session.arguments().json()) {
      session
          .console()
          .json(
              session
                  .outcome()
                  .put("path", session.display(draft.file()))
                  .putStrings(
                      "files",
                      draft.plan().changes().stream()
                          .map(change -> session.display(change.path()))
                          .toList()));
    } else if (written) {
      announce(session, draft, session.console()::line);
      int left =
          BodyChecks.placeholders(new Document(draft.file(), TextFile.of(draft.text()))).size();
      if (left > 0) {
        session
            .console()
            .note(
                "Fill in "
                    + Words.count(left, "placeholder")
                    + " with: mdm "
                    + session.typeName()
                    + " edit "
                    + Words.shellWord(
                        session.type().hasFolder()
                            ? PathText.name(PathText.parent(draft.file()))
                            : PathText.name(draft.file()))
                    + session
                        .arguments()
                        .value(Option.SCOPE)
                        .map(scope -> " --scope " + scope)
                        .orElse(""));
      }
    } else {
      session.console().blank();
      draft.text().lines().forEach(session.console()::line);
    }
    return Mdm.FINE;
  }

  static void announce(Session session, Creator.Draft draft, Consumer<String> say) {
    for (Change change : draft.plan().changes()) {
      say.accept(
          change instanceof Change.Replace
              ? "Added a section to " + session.display(change.path())
              : "Created "
                  + session.display(
                      change.path().equals(session.workspace().tree().real(draft.file()))
                          ? draft.file()
                          : change.path()));
    }
  }

  static Creator.Draft draft(Session session, String typed) {
    DocType type = session.type();
    Template template =
        session
            .templates()
            .named(type, session.arguments().value(Option.TEMPLATE).orElse(type.template()));
    Creator.Order order =
        new Creator.Order(
            type,
            session.folder(),
            Names.forNew(type, typed),
            template,
            answers(session),
            partials(session));
    Creator.Draft draft = new Creator(session.workspace(), session.templates()).plan(order);
    if (type.isSkill()) {
      rivals(session, order).forEach(session.console()::warn);
    }
    return draft;
  }

  /** What the new skill's name would clash with in other scopes. */
  static List<String> rivals(Session session, Creator.Order order) {
    Workspace workspace = session.workspace();
    List<String> rivals = new ArrayList<>();
    HostFacts.ownerOf(order.name())
        .ifPresent(
            owner ->
                rivals.add("'" + order.name() + "' hides the host's " + owner + " of that name"));
    Stream.of(
            HostFacts.managedFolder(workspace.environment()).resolve(".claude/skills"),
            workspace.personalLibrary(),
            workspace.projectLibrary())
        .distinct()
        .map(folder -> folder.resolve(order.name()))
        .filter(workspace.tree()::isFolder)
        .forEach(
            other ->
                rivals.add(
                    session.display(other)
                        + " has the same name; managed beats personal, which beats project"));
    return rivals;
  }

  static Map<String, String> answers(Session session) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (String pair : session.arguments().values(Option.SET)) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new Refusal("--set cannot be '" + pair + "'", "write it as KEY=VALUE");
      }
      answers.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    session
        .arguments()
        .value(Option.DESCRIPTION)
        .ifPresent(text -> answers.put(Template.DESCRIPTION, text));
    return answers;
  }

  static List<String> partials(Session session) {
    return session.arguments().values(Option.WITH).stream()
        .flatMap(list -> Stream.of(list.split(",")))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
