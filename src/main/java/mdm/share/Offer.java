package mdm.share;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import mdm.git.remote.GitUrl;
import mdm.git.remote.Revision;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Lock;
import mdm.library.Settings;
import mdm.library.SkillFiles;
import mdm.library.Workspace;

/** A skill that a source holds at one commit. */
public record Offer(
    Source source, Revision revision, String path, String name, String description) {
  private static final Set<String> NEVER_TAKEN = Set.of("__pycache__", "node_modules");

  /** Where another host's folder holds a copy of a skill, only the first counts. */
  static List<Offer> in(Workspace workspace, Source source, Revision revision) {
    if (!source.path().isEmpty() && !Lock.isInside(source.path())) {
      throw new Refusal(
          "'" + source.path() + "' is not a path inside the source", "leave out '..'");
    }
    Workspace there =
        new Workspace(
            workspace.host(),
            workspace.environment(),
            revision,
            message -> {},
            Revision.ROOT,
            Settings.DEFAULT,
            Revision.ROOT.resolve(source.path()),
            null,
            false);
    List<Offer> offers =
        there.skills().stream()
            .filter(skill -> skill.file().endsWith(DocType.SKILL_FILE))
            .map(
                skill -> {
                  boolean atRoot = skill.folder().equals(Revision.ROOT);
                  String declared = skill.document().fields().text("name");
                  String name =
                      !atRoot
                          ? skill.name()
                          : declared.matches("[\\w.-]+")
                              ? declared
                              : source
                                  .url()
                                  .replaceFirst("(\\.git)?/*$", "")
                                  .replaceFirst(".*[/:]", "");
                  return new Offer(
                      source,
                      revision,
                      atRoot ? "" : PathText.relative(Revision.ROOT, skill.folder()),
                      name,
                      skill.description());
                })
            .toList();
    Set<String> plain =
        offers.stream()
            .filter(offer -> !offer.path().startsWith("."))
            .map(Offer::name)
            .collect(Collectors.toSet());
    Set<String> hidden = new HashSet<>();
    return offers.stream()
        .filter(
            offer ->
                !offer.path().startsWith(".")
                    || (!plain.contains(offer.name()) && hidden.add(offer.name())))
        .toList();
  }

  /** Its files as they are installed under a name, which the {@code name} field then follows. */
  static SortedMap<String, Content> files(Revision revision, String path, String name) {
    SortedMap<String, Content> files = revision.files(path, true);
    files
        .keySet()
        .removeIf(
            file ->
                Stream.of(file.split("/"))
                    .anyMatch(part -> NEVER_TAKEN.contains(part) || FileTree.isLitter(part)));
    Set<String> folded = new HashSet<>();
    for (String file : files.keySet()) {
      if (!Lock.isInside(file) || !folded.add(Words.fold(file))) {
        throw new Refusal(
            "cannot take '"
                + name
                + "': it has a file named "
                + file
                + ", which is not safe on every system",
            "ask its author to rename the file");
      }
    }
    if (!path.isEmpty() && !PathText.name(path).equals(name)) {
      files.computeIfPresent(DocType.SKILL_FILE, (file, main) -> SkillFiles.renamed(main, name));
    }
    return files;
  }

  Lock.Item item(Map<String, Content> files) {
    return new Lock.Item(
        GitUrl.withoutCredentials(source.url()),
        source.followedRef(),
        revision.commit(),
        path,
        revision.treeOf(path),
        SkillFiles.stamps(files));
  }
}
