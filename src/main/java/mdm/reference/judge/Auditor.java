package mdm.reference.judge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mdm.git.Histories;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.reference.cite.Citation;
import mdm.reference.cite.HeadingCitations;
import mdm.reference.resolve.Neighbours;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** Finds the stale citations of a file. One instance serves many threads. */
public final class Auditor {
  private final Resolver resolver;
  private final Histories histories;
  private final MissingHeadings headings;
  private final MissingTasks tasks;

  public Auditor(Resolver resolver, Histories histories) {
    this.resolver = resolver;
    this.histories = histories;
    tasks = new MissingTasks(resolver.tree(), histories);
    headings = new MissingHeadings(resolver.tree(), histories);
  }

  public List<Stale> audit(Site site) {
    List<Stale> found = audit(site, Citation.in(site.document()));
    found.addAll(tasks.in(site));
    return found;
  }

  /** Of a file such as AGENTS.md, only what it says of skills is mdm's business. */
  public List<Stale> auditNeighbour(Site site) {
    return audit(
        site,
        Neighbours.citations(site, false).stream()
            .filter(
                citation ->
                    citation.kind() == Citation.Kind.SKILL
                        || citation.path().contains("skills/")
                        || citation.path().endsWith("/" + DocType.SKILL_FILE))
            .toList());
  }

  private List<Stale> audit(Site site, List<Citation> citations) {
    List<Stale> found = new ArrayList<>();
    List<Citation> missing = new ArrayList<>();
    Set<String> folders = new HashSet<>();
    Set<Integer> resolvedAt = new HashSet<>();
    List<HeadingCitations.CitedFile> markdownFiles = new ArrayList<>();
    MissingPaths paths = new MissingPaths(resolver, histories, site, folders);
    for (Citation citation : citations) {
      if (citation.kind() == Citation.Kind.MENTION
          && !MissingSkills.isDistinctive(citation.path())) {
        continue;
      }
      Place place = resolver.resolve(site, citation).orElse(null);
      if (place == null) {
        missing.add(citation);
        continue;
      }
      if (citation.kind() == Citation.Kind.MENTION) {
        continue;
      }
      Path target = place.target();
      resolvedAt.add(citation.span().start());
      if (citation.namesSkill() || !resolver.tree().isFile(target)) {
        continue;
      }
      paths
          .judgeIgnored(citation, target)
          .or(() -> paths.judgeClick(citation, place))
          .ifPresent(found::add);
      // Every project has a .github, so a neighbour there says nothing of whose file is meant.
      if (citation.path().lastIndexOf('/') > (citation.path().startsWith("./") ? 1 : 0)
          && !citation.path().matches("\\.[\\w-]+/(?!skills/).*")) {
        folders.add(citation.lead() + PathText.folder(citation.path()));
      }
      if (PathText.isMarkdown(PathText.name(target))) {
        if (!citation.anchor().isEmpty()) {
          headings.judgeFragment(resolver, site, citation, target).ifPresent(found::add);
        }
        if (!isAnyProjects(site, citation, target)) {
          markdownFiles.add(new HeadingCitations.CitedFile(citation.span(), target));
        }
      }
    }
    for (Citation citation : missing) {
      if (!resolvedAt.contains(citation.span().start())) {
        (citation.namesSkill()
                ? MissingSkills.judge(resolver, histories, site, citation)
                : paths.judge(citation))
            .ifPresent(found::add);
      }
    }
    HeadingCitations.find(site.document(), markdownFiles)
        .forEach(cited -> headings.judgeTitle(resolver, site, cited).ifPresent(found::add));
    return found;
  }

  /** "README.md" or "SKILL.md" alone usually means whichever one the agent is working on. */
  private static boolean isAnyProjects(Site site, Citation citation, Path target) {
    return citation.kind() != Citation.Kind.LINK
        && citation.isBareName()
        && (citation.path().matches("(SKILL|CLAUDE|AGENTS|README)\\.md")
            || !target.startsWith(site.skills()));
  }

  /** Everything in the file that names nothing, whether or not that is a fault, as written. */
  public Set<String> unresolved(Site site) {
    Set<String> targets = new HashSet<>();
    audit(site).forEach(stale -> targets.add(stale.target()));
    Neighbours.citations(site, false).stream()
        .filter(citation -> resolver.resolve(site, citation).isEmpty())
        .forEach(citation -> targets.add(citation.span().of(site.document().text())));
    targets.addAll(tasks.unanswered(site));
    return targets;
  }
}
