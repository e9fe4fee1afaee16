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
public abstract class Command {
  public static final int FINE = 0;
  public static final int FOUND_ERRORS = 1;
  public static final int COULD_NOT_RUN = 2;

  private final Syntax syntax;

  protected Command(Syntax syntax) {
    this.syntax = syntax;
  }

  public final Syntax syntax() {
    return syntax;
  }

  /** Starts slow setting-up on another core, while the options are still being parsed. */
  public void prepare() {}

  /** Returns the exit status. */
  public abstract int run(Invocation call);

  /** What Tab offers for the argument at this position: by default, the entries' names. */
  public Stream<String> complete(View view, Templates templates, int position) {
    boolean takesOne =
        !syntax.arguments().isEmpty() && (position == 0 || syntax.arguments().contains("..."));
    return takesOne ? view.entries().stream().map(Entry::name) : Stream.empty();
  }
}
