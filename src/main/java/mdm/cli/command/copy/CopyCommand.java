package mdm.cli.command.copy;

import mdm.author.Copier;
import mdm.cli.args.Arguments;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Scope;
import mdm.reference.Graph;
import mdm.term.Console;

/** copy: under a new name, or into another scope. */
public final class CopyCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "copy", "SRC [DST]", "text json", Option.SCOPE, Option.TO, Option.LINK, Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    Copier.Order order = order(call);
    Copier.Copy copy = Copier.plan(call.view(), order);
    boolean written = call.propose(copy.plan());
    Console console = call.console();
    String place =
        order.to() == Scope.PERSONAL ? "the personal scope" : call.display(copy.folder());
    copy.stranded()
        .forEach(
            edge ->
                console.warn(
                    call.display(edge.file())
                        + ":"
                        + edge.line()
                        + " cites '"
                        + edge.written()
                        + "', which will not resolve from "
                        + place));
    if (copy.winner() != null) {
      console.note(
          "Both are now named '"
              + copy.source().name()
              + "', and the "
              + copy.winner().id()
              + " one wins; see mdm conflicts.");
    }
    if (call.arguments().json()) {
      console.json(
          call.outcome()
              .put("from", call.display(copy.source().root()))
              .put("path", call.display(copy.root()))
              .putStrings(
                  "unresolved", copy.stranded().stream().map(Graph.Edge::written).toList()));
    } else if (written) {
      console.line(
          (order.link() ? "Linked " : "Copied ")
              + call.display(copy.source().root())
              + " to "
              + call.display(copy.root()));
    }
    return FINE;
  }

  private static Copier.Order order(Invocation call) {
    Arguments arguments = call.arguments();
    Scope to =
        arguments.value(Option.TO).map(scope -> Words.constant(Scope.class, scope)).orElse(null);
    if (to == null) {
      arguments.refuse(Option.LINK, "needs --to personal or --to project");
    }
    if (call.type().folder() != null) {
      arguments.refuse(Option.TO, "is for skills and rules files");
    }
    if (to == null && arguments.word(1).isEmpty()) {
      throw new Refusal(
          "copy needs a new name or --to", "for example: mdm copy deploy deploy-staging");
    }
    return new Copier.Order(
        arguments.words().get(0), arguments.word(1).orElse(null), to, call.has(Option.LINK));
  }
}
