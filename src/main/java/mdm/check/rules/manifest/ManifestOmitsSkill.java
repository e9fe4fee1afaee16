package mdm.check.rules.manifest;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.text.Span;
import mdm.git.checkout.Ignores;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Marketplace;
import mdm.library.Workspace;

/** A marketplace lists the skills beside this one, and not this one. */
public final class ManifestOmitsSkill extends LibraryRule {
  public ManifestOmitsSkill() {
    super("manifest-omits-skill", Severity.WARNING, "The marketplace does not offer the skill");
  }

  @Override
  public void check(Library library, Findings findings) {
    Workspace workspace = library.catalogue().workspace();
    FileTree tree = workspace.tree();
    Path root = tree.real(workspace.root());
    Marketplace marketplace = Marketplace.at(tree, root, workspace.host());
    // Only a list that takes the place of a folder can forget what is in that folder.
    Set<Path> shelves =
        marketplace.plugins().stream()
            .filter(marketplace::listsAllOf)
            .flatMap(plugin -> marketplace.skillsOf(plugin, tree, workspace.host()).stream())
            .map(PathText::parent)
            .collect(Collectors.toSet());
    if (shelves.isEmpty() || !library.isJudgedAsLoaded()) {
      return;
    }
    Set<Path> offered = marketplace.skills(tree, workspace.host());
    Ignores ignores = new Ignores(tree, root);
    for (Entry skill : library.checked()) {
      Path folder = tree.real(skill.folder());
      boolean isForgotten =
          skill.isSkill() && shelves.contains(PathText.parent(folder)) && !offered.contains(folder);
      if (isForgotten && !ignores.covers(folder)) {
        findings
            .in(skill)
            .at(Span.START)
            .help("add it with: mdm pack --marketplace " + Words.shellWord(wordFor(skill, library)))
            .report("the marketplace lists the skills beside it, but nobody can install this one");
      }
    }
  }

  /** Its name, or its path where another skill has that name too. */
  private static String wordFor(Entry skill, Library library) {
    boolean isShared =
        library.catalogue().entries().stream()
            .filter(other -> other.origin().scope() == skill.origin().scope())
            .anyMatch(
                other -> other.name().equals(skill.name()) && !other.file().equals(skill.file()));
    return isShared ? library.catalogue().workspace().display(skill.folder()) : skill.name();
  }

  /** All that one folder has gained since the list was written. */
  @Override
  public String causeOf(Finding finding) {
    return PathText.of(PathText.parent(PathText.parent(finding.file())));
  }
}
