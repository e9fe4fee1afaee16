package mdm.cli.command;

import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.cli.args.Syntax;
import mdm.host.View;
import mdm.library.Entry;

/**
 * One action. It calls a feature, proposes the plan that it gets back, and renders the result. Its
 * help is the {@code .txt} file beside its class.
 */
public interface Command {
  int FINE = 0;
  int FOUND_ERRORS = 1;
  int COULD_NOT_RUN = 2;

  Syntax syntax();

  /** Starts slow setting-up on another core, while the options are still being parsed. */
  default void prepare() {}

  /** Whether the changes of a run that was killed may be undone first. */
  default boolean mayRecoverWrites(Invocation call) {
    return true;
  }

  /** Returns the exit status. */
  int run(Invocation call);

  /** What Tab offers for the argument at this position: by default, the entries' names. */
  default Stream<String> complete(View view, Templates templates, int position) {
    String arguments = syntax().arguments();
    boolean takesOne = !arguments.isEmpty() && (position == 0 || arguments.contains("..."));
    return takesOne ? view.entries().stream().map(Entry::name) : Stream.empty();
  }
}
