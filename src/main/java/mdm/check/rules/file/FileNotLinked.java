package mdm.check.rules.file;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Workspace;

/** A skill was left out when its neighbours were linked into the host's folder. */
public final class FileNotLinked extends LibraryRule {
  public FileNotLinked() {
    super("file-not-linked", Severity.WARNING, "A skill was never linked into the host's folder");
  }

  @Override
  public void check(Library library, Findings findings) {
    Workspace workspace = library.catalogue().workspace();
    FileTree tree = workspace.tree();
    Path hosted = workspace.root().resolve(workspace.host().library());
    Map<Path, Set<Path>> linked = new TreeMap<>();
    for (String name : library.isJudgedAsLoaded() ? tree.list(hosted) : List.<String>of()) {
      Path real = PathText.parent(tree.real(hosted.resolve(name).resolve(DocType.SKILL_FILE)));
      if (!real.startsWith(tree.real(hosted)) && real.startsWith(tree.real(workspace.root()))) {
        linked.computeIfAbsent(PathText.parent(real), unused -> new HashSet<>()).add(real);
      }
    }
    linked.forEach(
        (source, reached) -> {
          List<Path> left =
              tree.list(source).stream()
                  .filter(name -> !tree.holds(hosted, name))
                  .map(source::resolve)
                  .filter(
                      folder ->
                          !reached.contains(folder)
                              && tree.holds(folder, DocType.SKILL_FILE)
                              && !workspace.excludes(folder))
                  .toList();
          // Where few are linked, those were chosen, and nothing was forgotten.
          for (Path folder : left.size() > reached.size() ? List.<Path>of() : left) {
            String name = PathText.name(folder);
            findings
                .in(
                    name,
                    Document.read(tree, folder.resolve(DocType.SKILL_FILE), Limits.SKILL_BYTES))
                .at(Span.START)
                .help(
                    "ln -s "
                        + Words.shellWord(PathText.relative(tree.real(hosted), folder))
                        + " "
                        + Words.shellWord(workspace.display(hosted.resolve(name))))
                .report(
                    "its neighbours are linked from "
                        + workspace.display(hosted)
                        + " and '"
                        + name
                        + "' is not, so the host never loads it");
          }
        });
  }
}
