package mdm.check.rules.host;

import java.util.Comparator;
import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.text.Span;
import mdm.host.other.Copies;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Workspace;

/** Two hosts get different texts under one name. */
public final class HostCopyDiffers extends LibraryRule {
  public HostCopyDiffers() {
    super("host-copy-differs", Severity.INFO, "Two libraries hold different copies of a skill");
  }

  @Override
  public void check(Library library, Findings findings) {
    Workspace workspace = library.catalogue().workspace();
    // A plugin's skill goes by another name in the host.
    List<Entry> skills =
        library.checked().stream()
            .filter(skill -> skill.isSkill() && !skill.origin().isReadOnly())
            .filter(skill -> library.catalogue().plugin(skill).isEmpty())
            .sorted(Comparator.comparing(Entry::file))
            .toList();
    // Whoever names a library or some skills means only those.
    boolean isAllWanted =
        library.whole() && workspace.chosen() == null && workspace.settings().library() == null;
    for (Copies copies : Copies.around(workspace, skills)) {
      Entry first = copies.skills().get(0);
      List<String> others =
          copies.differing().stream().map(copy -> workspace.display(copy.file())).toList();
      if (others.isEmpty() || !(isAllWanted || library.checked().contains(first))) {
        continue;
      }
      findings
          .in(first)
          .at(Span.START)
          .about(copies.name())
          .help(Copies.REMEDY)
          .report(
              workspace.display(first.file())
                  + " differs from "
                  + Words.all(others)
                  + ", so hosts get different texts for '"
                  + copies.name()
                  + "'");
    }
  }
}
