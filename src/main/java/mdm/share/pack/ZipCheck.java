package mdm.share.pack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdm.check.Checker;
import mdm.check.RuleChoice;
import mdm.check.rule.Finding;
import mdm.check.rule.Profile;
import mdm.check.rule.Severity;
import mdm.document.Document;
import mdm.git.Histories;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.MemoryTree;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.reference.cite.Citation;
import mdm.reference.judge.Stale;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** What is wrong with one zip for someone who has nothing else. Each line names file and remedy. */
public record ZipCheck(List<String> errors, List<String> warnings) {
  /** A path as one file writes it. Lines would not do, since the zip's frontmatter has others. */
  private record Cited(Path file, String written) {}

  public static ZipCheck of(View view, List<Upload> uploads, Histories histories) {
    Workspace workspace = view.workspace();
    FileTree unpacked = unpacked(uploads);
    Map<Cited, String> lost = lostCitations(workspace, unpacked, uploads);
    List<String> errors = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Finding finding : findings(view.on(unpacked), uploads, histories.on(unpacked, false))) {
      Stale stale = finding.reference();
      String cause = stale == null ? null : lost.remove(new Cited(finding.file(), stale.target()));
      String line =
          cause != null
              ? cause
              : workspace.display(finding.file())
                  + ": "
                  + finding.message()
                  + "; "
                  + finding.help();
      (finding.severity() == Severity.ERROR ? errors : warnings).add(line);
    }
    warnings.addAll(lost.values());
    return new ZipCheck(errors, warnings);
  }

  /** One for each path that a file cites, however often. */
  private static List<Finding> findings(View unpacked, List<Upload> uploads, Histories none) {
    Checker.Request request =
        new Checker.Request(
            unpacked,
            uploads.stream().map(upload -> upload.skill().file().toString()).toList(),
            Profile.UPLOAD,
            null,
            false,
            new RuleChoice(List.of(), List.of("host"), List.of()));
    Map<List<Object>, Finding> distinct = new LinkedHashMap<>();
    for (Finding finding : new Checker(request, none).validate().findings()) {
      if (finding.severity() != Severity.INFO && !finding.isUnreached()) {
        distinct.putIfAbsent(List.of(finding.file(), finding.message()), finding);
      }
    }
    return List.copyOf(distinct.values());
  }

  /** The paths that lead to a file in the project and to nothing in the zip. */
  private static Map<Cited, String> lostCitations(
      Workspace workspace, FileTree unpacked, List<Upload> uploads) {
    List<Entry> skills = uploads.stream().map(Upload::skill).toList();
    Resolver here = new Resolver(workspace, () -> skills);
    Resolver there = new Resolver(workspace.on(unpacked), () -> skills);
    Map<Cited, String> lost = new LinkedHashMap<>();
    for (Entry skill : skills) {
      for (Site site : here.sites(skill)) {
        Document document = site.document();
        if (!unpacked.isFile(document.path()) || site.isTemplate()) {
          continue;
        }
        Site packed = there.site(skill, document);
        for (Citation citation : Citation.in(document)) {
          String written = citation.span().of(document.text());
          Optional<Place> place =
              here.resolve(site, citation).filter(found -> isMeant(workspace, citation, found));
          if (place.isPresent() && there.resolve(packed, citation).isEmpty()) {
            int line = document.lines().lineOf(citation.span().start());
            lost.putIfAbsent(
                new Cited(document.path(), written),
                "%s:%d: '%s' is not in the zip; %s"
                    .formatted(
                        workspace.display(document.path()),
                        line,
                        written,
                        remedy(site, place.get())));
          }
        }
      }
    }
    return lost;
  }

  /** Outside a link, a path such as src/, README.md or .github/ci.yml may be any project's. */
  private static boolean isMeant(Workspace workspace, Citation citation, Place place) {
    boolean isAnyProjects =
        citation.isBareName()
            || citation.path().matches("\\.\\w.*")
            || !workspace.tree().isFile(place.target());
    return citation.kind() == Citation.Kind.LINK || !(citation.namesSkill() || isAnyProjects);
  }

  private static String remedy(Site site, Place place) {
    if (place.target().startsWith(site.skill())) {
      return "cite a file that is packed, by its path in the skill";
    }
    return place.target().endsWith(DocType.SKILL_FILE)
        ? "name that skill in words, without a path"
        : "copy " + PathText.name(place.target()) + " into the skill, or drop the reference";
  }

  /** What one zip holds and nothing else, with each skill where it lies today. */
  private static FileTree unpacked(List<Upload> uploads) {
    Map<Path, byte[]> files = new HashMap<>();
    for (Upload upload : uploads) {
      upload
          .files()
          .forEach(
              (path, content) -> files.put(upload.skill().folder().resolve(path), content.bytes()));
    }
    return new MemoryTree(files);
  }
}
