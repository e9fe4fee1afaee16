package mdm.share.adopt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import mdm.git.remote.Likeness;
import mdm.git.remote.Mirror;
import mdm.git.remote.Revision;
import mdm.io.FileTree;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.library.lock.InstalledSkills;
import mdm.library.lock.LockEntry;
import mdm.library.lock.SkillFolder;
import mdm.share.merge.GhHeader;
import mdm.share.source.Menu;
import mdm.share.source.Offer;
import mdm.share.source.Source;
import mdm.share.source.Sources;
import mdm.share.source.Version;

/** Takes skills that other tools installed into the lock, at the commit that they came from. */
public final class Adoption {
  private final Workspace workspace;
  private final InstalledSkills installed;
  private final Sources sources;

  public Adoption(Workspace workspace, InstalledSkills installed, Sources sources) {
    this.workspace = workspace;
    this.installed = installed;
    this.sources = sources;
  }

  /** A skill whose source could not be reached, so that nobody knows how it stands. */
  public record Unreached(String name, Source source, Refusal cause) {}

  /** With no names, it takes over all that it can. */
  public List<Unreached> run(List<String> names) {
    List<Unreached> unreached = new ArrayList<>();
    for (ForeignRecord record : ForeignRecord.around(workspace, installed.lock())) {
      boolean isWanted =
          (names.isEmpty() || names.contains(record.name()))
              && installed.lock().get(record.name()).isEmpty();
      if (!isWanted || isPlainFolder(record)) {
        continue;
      }
      Source source = Source.of(record.url(), record.ref());
      try {
        report(record, source, sources.newest(source));
      } catch (Refusal refusal) {
        unreached.add(new Unreached(record.name(), source, refusal));
      }
    }
    return unreached;
  }

  /** npx skills also copies from a folder that is no repository, which has no versions. */
  private boolean isPlainFolder(ForeignRecord record) {
    FileTree tree = workspace.tree();
    return sources
        .folderOf(record.url())
        .filter(
            folder ->
                tree.isFolder(folder) && !tree.holds(folder, ".git") && !tree.holds(folder, "HEAD"))
        .isPresent();
  }

  private void report(ForeignRecord record, Source source, Revision newest) {
    String which = "'" + record.name() + "' from " + record.tool();
    try {
      if (adopt(record, source, newest)) {
        workspace.notices().warn("taking over " + which + whatBecomesOf(record));
      }
    } catch (Refusal refusal) {
      workspace
          .notices()
          .warn("cannot take over " + which + ": " + refusal.problem() + "; " + refusal.remedy());
    }
  }

  private static String whatBecomesOf(ForeignRecord record) {
    return record.tool().equals(ForeignRecord.GH)
        ? "; an update of its SKILL.md may drop the github-* keys, since the lock now holds its"
            + " source"
        : ", whose own record stays as it is";
  }

  /**
   * Returns false for a folder that only shares its name, or its header, with the recorded skill.
   */
  private boolean adopt(ForeignRecord record, Source source, Revision newest) {
    String name = Names.forNew(workspace.host(), DocType.SKILL, record.name());
    String path = pathOf(record, source);
    if (record.tool().equals(ForeignRecord.GH)
        && !sources.skillsIn(newest).answersTo(source, path, name)) {
      return false;
    }
    Path folder = installed.lock().folderOf(name);
    SortedMap<String, Content> ours = SkillFolder.read(workspace.tree(), folder);
    Function<Revision, Version> versionAt =
        revision -> Version.of(sources, new Offer(source, revision, path, name, ""));
    Predicate<Revision> isExact =
        revision -> versionAt.apply(revision).entry().files().equals(SkillFolder.stamps(ours));
    Version base =
        recorded(record, newest, path)
            .or(() -> sources.mirror(record.url()).search(newest, path, isExact))
            .map(versionAt)
            .orElseThrow(() -> cannotAdopt("no commit of its source matches the record"));
    requireAlike(record, base.files(), ours);
    LockEntry entry =
        base.entry()
            .withRef(record.follows())
            .withFiles(SkillFolder.stamps(asInstalled(record, base.files(), ours)));
    if (installed.canMoveApart(record.file(), folder)) {
      installed.addUnsure(name, entry, ours);
    } else {
      installed.add(name, entry);
    }
    return true;
  }

  /** A name in a lock file says nothing of who wrote the folder of that name. */
  private static void requireAlike(
      ForeignRecord record, Map<String, Content> upstream, Map<String, Content> ours) {
    Content mine = ours.get(DocType.SKILL_FILE);
    Content original = upstream.get(DocType.SKILL_FILE);
    boolean isAlike =
        mine != null
            && original != null
            && (record.tool().equals(ForeignRecord.GH) || Likeness.areAlike(original, mine));
    if (!isAlike) {
      throw cannotAdopt("its SKILL.md is not like the one that the record names");
    }
  }

  private static Refusal cannotAdopt(String why) {
    return new Refusal(why, "to follow that source, archive it and install it with mdm add");
  }

  private String pathOf(ForeignRecord record, Source source) {
    if (record.path() == null) {
      return new Menu(sources, source).named(record.name()).get(0).path();
    }
    String path = record.path().replaceFirst("^\\.(/|$)", "");
    if (!path.isEmpty() && !LockEntry.isInside(path)) {
      throw cannotAdopt("its path leaves the source");
    }
    return path;
  }

  private Optional<Revision> recorded(ForeignRecord record, Revision newest, String path) {
    Mirror mirror = sources.mirror(record.url());
    boolean isCommit =
        record.tool().equals(ForeignRecord.DOTAGENTS) && record.version().matches("[0-9a-f]{40}");
    return isCommit
        ? mirror.at(record.version())
        : mirror.search(newest, path, revision -> isVersion(revision, path, record.version()));
  }

  /** What an installer did to the files is no edit of the user's. */
  private static SortedMap<String, Content> asInstalled(
      ForeignRecord record, Map<String, Content> upstream, Map<String, Content> ours) {
    SortedMap<String, Content> files = new TreeMap<>(upstream);
    if (!ours.containsKey("metadata.json")) {
      files.remove("metadata.json");
    }
    ours.forEach(
        (path, mine) -> {
          Content theirs = upstream.get(path);
          boolean mayBeRewritten =
              record.tool().equals(ForeignRecord.GH) && path.equals(DocType.SKILL_FILE);
          if (theirs != null
              && (mine.id().equals(theirs.id())
                  || (mayBeRewritten && GhHeader.isOnlyRewritten(mine, theirs)))) {
            files.put(path, mine);
          }
        });
    return files;
  }

  private static boolean isVersion(Revision revision, String path, String version) {
    return revision.treeOf(path).equals(version)
        || (version.length() == 64
            && Stream.<UnaryOperator<Content>>of(content -> content, Content::withCrlf)
                .anyMatch(
                    endings ->
                        FolderHash.of(revision.files(path, false), endings).equals(version)));
  }
}
