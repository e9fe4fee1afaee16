package mdm.cli.command.list;

import java.nio.file.Path;
import java.util.Set;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.View;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.library.Scope;

/** directory: where a type or a scope lives. */
public final class DirectoryCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("directory", "", "text json", Option.SCOPE);
  }

  @Override
  public int run(Invocation call) {
    String folder = PathText.of(folder(call.view()));
    if (call.arguments().json()) {
      call.console().json(Json.versioned().put("directory", folder));
    } else {
      call.console().verbatim(folder);
    }
    return FINE;
  }

  private static Path folder(View view) {
    Environment environment = view.workspace().environment();
    if (view.scopes().equals(Set.of(Scope.MANAGED))) {
      return view.host().managedLibrary(environment);
    }
    return view.scopes().equals(Set.of(Scope.PLUGIN))
        ? view.host().pluginFolder(environment)
        : view.folder();
  }
}
