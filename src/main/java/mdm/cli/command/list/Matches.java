package mdm.cli.command.list;

import java.util.List;
import mdm.cli.command.Invocation;
import mdm.library.Entry;
import mdm.library.Names;

/** The entries that a listing's pattern picks. */
final class Matches {
  private Matches() {}

  static List<Entry> of(Invocation call) {
    return among(call, call.view().entries());
  }

  static List<Entry> among(Invocation call, List<Entry> entries) {
    String pattern = call.arguments().word(0).orElse("");
    List<Entry> matches =
        Names.matching(entries, pattern.isEmpty() ? pattern : Names.clean(call.type(), pattern));
    if (entries.isEmpty()) {
      call.noteEmpty(call.workspace());
    } else if (matches.isEmpty()) {
      call.console().note("No name holds '" + pattern + "'.");
    }
    return matches;
  }
}
