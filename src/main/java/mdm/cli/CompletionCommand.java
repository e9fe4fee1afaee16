package mdm.cli;

import java.util.List;
import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.View;
import mdm.io.Refusal;
import mdm.io.Resources;

/** completion: the script by which a shell asks {@link Completion}. */
public final class CompletionCommand implements Command {
  private static final List<String> SHELLS = List.of("bash", "zsh", "fish");

  @Override
  public Syntax syntax() {
    return new Syntax("completion", "bash|zsh|fish", "text");
  }

  @Override
  public Stream<String> complete(View view, Templates templates, int position) {
    return SHELLS.stream();
  }

  @Override
  public int run(Invocation call) {
    String shell = call.arguments().words().get(0);
    if (!SHELLS.contains(shell)) {
      throw new Refusal(
          "there is no completion for '" + shell + "'",
          "choose one of " + String.join(", ", SHELLS));
    }
    call.console().raw(Resources.text(CompletionCommand.class, "completion." + shell));
    return FINE;
  }
}
