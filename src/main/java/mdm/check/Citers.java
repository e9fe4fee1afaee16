package mdm.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.git.Histories;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.Workspace;
import mdm.reference.judge.Auditor;
import mdm.reference.judge.Manifests;
import mdm.reference.judge.Stale;
import mdm.reference.resolve.Neighbours;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/**
 * The files outside a library that cite its skills: manifests, agents, commands and instructions.
 */
final class Citers {
  private final Workspace workspace;
  private final Resolver resolver;

  Citers(Workspace workspace, Resolver resolver) {
    this.workspace = workspace;
    this.resolver = resolver;
  }

  /** Parsing hundreds of agents takes long, so those that never say "skill" are passed over. */
  List<Site> sites() {
    List<Site> sites = new ArrayList<>();
    for (Path file :
        Stream.concat(
                Neighbours.files(workspace, resolver).stream(),
                Manifests.files(workspace, resolver).stream())
            .toList()) {
      if (file.startsWith(workspace.tree().real(workspace.root()))
          && !workspace.excludes(file)
          && !PathText.name(file).contains(".local.")
          && !isForPeople(file)) {
        Document document = Document.read(workspace.tree(), file, Limits.SKILL_BYTES);
        if (!PathText.isMarkdown(PathText.name(file))
            || document.text().contains("skill")
            || workspace.host().instructionFiles().contains(PathText.name(file))) {
          sites.add(resolver.neighbour(document, workspace.library()));
        }
      }
    }
    return sites;
  }

  List<Stale> audit(Site site, Auditor auditor, Histories histories) {
    return PathText.isMarkdown(PathText.name(site.file()))
        ? auditor.auditNeighbour(site)
        : Manifests.audit(resolver, histories, site.document());
  }

  /** Where skills lie at the top of a repository, its README and the like lie beside them. */
  private boolean isForPeople(Path file) {
    return Neighbours.isChronicle(file)
        || (PathText.parent(file).equals(workspace.tree().real(workspace.root()))
            && !workspace.host().instructionFiles().contains(PathText.name(file)));
  }
}
