package mdm.prune;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mdm.git.checkout.Submodules;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.library.lock.InstalledSkills;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.library.lock.Provenance;
import mdm.reference.resolve.Resolver;
import mdm.reference.sweep.Mention;
import mdm.reference.sweep.Naming;
import mdm.reference.sweep.ProjectFiles;
import mdm.reference.sweep.Subject;
import mdm.reference.sweep.Sweep;
import mdm.reference.sweep.SwitchText;

/**
 * Entries that leave for the archive.
 *
 * @param places where each goes
 * @param mentions for each, what names it in the files that stay, with all that will break first
 */
public record Departure(Plan plan, Map<Entry, Path> places, Map<Entry, List<Mention>> mentions) {
  /** {@code reasons} says why each goes. */
  public static Departure of(View view, Map<Entry, String> reasons) {
    Workspace workspace = view.workspace();
    FileTree tree = workspace.tree();
    Resolver resolver = Resolver.withOtherLibraries(workspace, view.entries());
    Plan plan = Archive.plan(workspace, List.copyOf(reasons.keySet()));
    Map<Entry, Path> places = new LinkedHashMap<>();
    Function<Entry, Optional<LockEntry>> sources = Lock.sources(workspace);
    Map<Scope, InstalledSkills> installed = new EnumMap<>(Scope.class);
    reasons.forEach(
        (entry, reason) -> {
          InstalledSkills.requireInNoOtherLock(workspace, entry);
          if (!tree.isLink(entry.root())) {
            String folder = Words.shellWord(workspace.display(entry.root()));
            Submodules.requireMovable(
                tree,
                tree.real(entry.root()),
                workspace::display,
                "remove it with: git rm " + folder + "; its own repository keeps its text");
          }
          Optional<Provenance> provenance =
              sources
                  .apply(entry)
                  .map(
                      locked ->
                          installed
                              .computeIfAbsent(
                                  entry.origin().scope(),
                                  scope -> new InstalledSkills(workspace, scope))
                              .remove(entry.name()));
          places.put(
              entry, new Archive(workspace, entry.file()).add(plan, entry, reason, provenance));
        });
    FileTree after = plan.preview();
    Map<Path, ProjectFiles> projects = new HashMap<>();
    Map<Entry, List<Mention>> mentions = new LinkedHashMap<>();
    for (Entry entry : reasons.keySet()) {
      Subject subject = Subject.of(tree, entry);
      Sweep sweep =
          new Sweep(
              workspace,
              resolver,
              subject,
              projects.computeIfAbsent(
                  PathText.parent(subject.real()),
                  unused -> ProjectFiles.around(workspace, subject.real())));
      Stream<Mention> links =
          sweep.links().stream()
              .filter(link -> after.isLink(link) && !after.exists(link))
              .map(link -> Mention.ofLink(tree, link));
      List<Naming> namings =
          sweep.namings().stream()
              .filter(
                  naming ->
                      naming.kind() != Naming.Kind.WORD
                          && !SwitchText.isSwitch(naming.document(), naming.span())
                          && after.exists(naming.document().path())
                          && !subject.holds(naming.document().path()))
              .toList();
      mentions.put(entry, Stream.concat(links, Mention.of(namings).stream()).toList());
    }
    return new Departure(
        Plan.merge(
            tree,
            Stream.concat(Stream.of(plan), installed.values().stream().map(InstalledSkills::save))
                .toList()),
        places,
        mentions);
  }

  public static Departure of(View view, List<String> names, String reason) {
    List<Entry> entries = view.entries();
    Map<Entry, String> reasons = new LinkedHashMap<>();
    names.forEach(
        name ->
            reasons.put(
                Names.requireExactly(view.workspace(), entries, view.type(), name), reason));
    return of(view, reasons);
  }
}
