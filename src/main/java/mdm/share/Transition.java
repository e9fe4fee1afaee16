package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import mdm.document.yaml.Frontmatter;
import mdm.git.remote.Content;
import mdm.git.remote.Markers;
import mdm.git.remote.Merged;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Workspace;
import mdm.library.lock.Installation;
import mdm.library.lock.LockEntry;
import mdm.library.lock.Provenance;
import mdm.library.lock.SkillFolder;
import mdm.prune.Archive;
import mdm.share.merge.Base;
import mdm.share.merge.Overlap;
import mdm.share.merge.ThreeWay;
import mdm.share.source.Version;

/** Moves one installed skill to another version, and keeps the user's edits. */
final class Transition {
  private final Delivery delivery;
  private final Installation skill;
  private final Map<LockEntry, Optional<Version>> versions = new HashMap<>();
  private final OpenConflicts conflicts;
  private final ConflictText text;

  /** {@code action} is the command to suggest for settling a conflict. */
  Transition(Delivery delivery, String name, String action) {
    this.delivery = delivery;
    skill = delivery.installed.get(name);
    Leftovers.in(skill, delivery.sources).forEach(skill::doubt);
    conflicts = new OpenConflicts(skill, () -> lockedVersion().files());
    text = new ConflictText(delivery, name, action);
  }

  Installation skill() {
    return skill;
  }

  /** Empty if the source no longer has it. */
  Optional<Version> version(LockEntry entry) {
    return versions.computeIfAbsent(
        entry, unused -> Version.lockedBy(delivery.sources, skill.name(), entry));
  }

  Version lockedVersion() {
    LockEntry locked = skill.locked();
    return version(locked)
        .orElseThrow(
            () ->
                new Refusal(
                    locked.url()
                        + " no longer has commit "
                        + locked.commit()
                        + ", which '"
                        + skill.name()
                        + "' is locked to",
                    "move it on with: "
                        + delivery.command("update", skill.name())
                        + "; add --theirs to give up your edits"));
  }

  /** Whether the user has yet to decide something about the version that they have. */
  boolean isUnsettled() {
    return !conflicts.list().isEmpty() || !skill.unknown().isEmpty();
  }

  boolean awaitsASide(Choice choice) {
    return isUnsettled() && !choice.picksASide();
  }

  Standing unsettled() {
    return conflicts.list().isEmpty()
        ? text.unknown(Standing.of(skill), skill.unknown())
        : text.open(Standing.of(skill), conflicts.list(), skill.files());
  }

  /** Nothing arrives, but what is known of the folder goes on record while it is sure. */
  Standing stay() {
    delivery.installed.record(skill, skill.versionWhenSettled());
    return Standing.of(skill);
  }

  /** What sync does. It leaves the lock as it is. */
  Standing catchUp() {
    return merge(lockedVersion(), Choice.NONE).write(skill.locked());
  }

  /** The same with a choice for what overlaps. Settled conflicts leave the lock. */
  Standing settle(Choice choice) {
    return advance(lockedVersion(), false, choice);
  }

  /** What update does. The lock takes the target's commit. */
  Standing moveTo(Version target, Choice choice) {
    return advance(target, true, choice);
  }

  private Standing advance(Version target, boolean movesLock, Choice choice) {
    if (choice != Choice.OURS || !isUnsettled()) {
      return merge(target, choice).writeAndLock(movesLock);
    }
    // That answer was about what the user had seen. It must not override what came later.
    SortedMap<String, Content> settled = conflicts.settledFor(Merged.Side.OURS);
    Merge onwards = new Merge(target, base(), settled, Choice.NONE);
    if (!onwards.isBlocked()) {
      return onwards.writeAndLock(movesLock).saying(dropped(conflicts.list()));
    }
    List<String> notes = plan(target, settled, Map.of(), conflicts.hasTypingInUpstreamsHalf());
    delivery.installed.relock(skill, skill.locked().withConflicts(new TreeMap<>()));
    delivery.installed.record(skill, skill.versionWhenSettled());
    return text.waiting(
        Standing.of(skill)
            .after("updated")
            .saying(notes)
            .saying("The earlier conflict is settled, and here is a newer one."),
        onwards.files);
  }

  private Merge merge(Version target, Choice choice) {
    SortedMap<String, Content> ours = conflicts.settledFor(choice.winner());
    if (choice == Choice.THEIRS) {
      for (String path : skill.unknown()) {
        ours.compute(path, (unused, mine) -> lockedVersion().files().get(path));
      }
    }
    return new Merge(target, base(), ours, choice);
  }

  /** One merge of the skill with a version, which may then be written. */
  private final class Merge {
    private final Version target;
    private final Choice choice;
    private final ThreeWay files;
    private final SortedMap<String, String> stamps;
    private final SortedMap<String, String> leftOpen;

    Merge(Version target, Base base, Map<String, Content> ours, Choice choice) {
      this.target = target;
      this.choice = choice;
      files = new ThreeWay(base, ours, target.files(), choice.winner());
      stamps = base.stampsOf(target.files());
      leftOpen = choice == Choice.MARKERS ? OpenConflicts.toRemember(files, ours) : new TreeMap<>();
    }

    boolean isBlocked() {
      return choice == Choice.NONE && !files.overlaps().isEmpty();
    }

    Standing writeAndLock(boolean moves) {
      LockEntry locked = skill.locked();
      LockEntry next =
          moves ? target.entry().withFiles(stamps).withLibrary(locked.library()) : locked;
      Standing standing = write(next);
      if (!isBlocked()) {
        delivery.installed.relock(skill, next.withConflicts(leftOpen));
      }
      return standing;
    }

    Standing write(LockEntry entry) {
      if (isBlocked()) {
        return text.waiting(Standing.of(skill), files);
      }
      boolean dropsEdits =
          choice == Choice.THEIRS && (!files.overlaps().isEmpty() || isUnsettled());
      List<String> notes =
          plan(
              target,
              files.result(),
              files.oldPaths(),
              dropsEdits || conflicts.hasTypingInUpstreamsHalf());
      delivery.installed.record(skill, entry.withFiles(stamps).withConflicts(leftOpen));
      Standing after = standingAt(entry).saying(notes).saying(overridden());
      return leftOpen.isEmpty() ? after : text.open(after, files.overlaps(), files.result());
    }

    private Standing standingAt(LockEntry entry) {
      boolean filesChange = !files.result().equals(skill.files());
      boolean changes = filesChange || !entry.equals(skill.locked()) || isUnsettled();
      List<String> edits = SkillFolder.differences(stamps, files.result());
      Standing standing = Standing.of(skill.folder(), entry, changes ? action() : "", edits);
      return filesChange && !edits.isEmpty() ? standing.as(Standing.State.MERGED) : standing;
    }

    private List<String> overridden() {
      return choice == Choice.OURS ? dropped(files.overlaps()) : List.of();
    }
  }

  private static List<String> dropped(List<Overlap> overlaps) {
    List<String> paths = overlaps.stream().map(Overlap::path).toList();
    return paths.isEmpty()
        ? List.of()
        : List.of(
            "Where it overlapped yours, upstream's change is dropped: " + Words.some(paths, 6));
  }

  /** Puts the skill back as the lock has it. */
  Standing reset() {
    Version locked = lockedVersion();
    SortedMap<String, String> stamps = SkillFolder.stamps(locked.files());
    boolean holdsOtherText =
        !stamps.entrySet().containsAll(SkillFolder.stamps(skill.files()).entrySet());
    List<String> notes = plan(locked, locked.files(), Map.of(), holdsOtherText);
    LockEntry entry = skill.locked().withFiles(stamps).withConflicts(new TreeMap<>());
    delivery.installed.relock(skill, entry);
    delivery.installed.record(skill, entry);
    String action = locked.files().equals(skill.files()) ? "" : "reset";
    return Standing.of(skill.folder(), entry, action, List.of()).saying(notes);
  }

  private String action() {
    return skill.isMissing() ? "installed" : "updated";
  }

  /**
   * Each file's base is its text in the version that it came from. Nothing is merged while that is
   * unknown, so here the user has had the lock's version taken for it.
   */
  private Base base() {
    SortedMap<String, String> stamps = new TreeMap<>(skill.stamps());
    stamps.putAll(skill.lockedStampsOfUnknown());
    Map<String, Content> contents = new TreeMap<>();
    for (LockEntry entry : skill.versions()) {
      Predicate<String> cameFromIt =
          path ->
              skill.unknown().contains(path)
                  ? entry.equals(skill.locked())
                  : skill.versionOf(path).equals(Optional.of(entry));
      if (stamps.keySet().stream().anyMatch(cameFromIt)) {
        Map<String, Content> files =
            new TreeMap<>(version(entry).map(Version::files).orElseGet(TreeMap::new));
        files.keySet().removeIf(cameFromIt.negate());
        contents.putAll(files);
      }
    }
    // After a forced push, only the project's own history may still have what was installed.
    stamps.forEach(
        (path, stamp) ->
            contents.computeIfAbsent(path, lost -> skill.committed(stamp).orElse(null)));
    return new Base(stamps, contents);
  }

  /** Plans the files' changes. Returns what the user should know of them. */
  private List<String> plan(
      Version version,
      SortedMap<String, Content> files,
      Map<String, String> oldPaths,
      boolean keepCopy) {
    if (files.equals(skill.files())) {
      return List.of();
    }
    delivery.lock.requireNotMoved(skill.name());
    Workspace workspace = delivery.workspace;
    Plan change =
        new FolderWriter(workspace.tree(), delivery.lock.newPlan(), skill.folder())
            .change(skill.files(), files, oldPaths);
    Plan copy = delivery.lock.newPlan();
    List<String> notes = new ArrayList<>(newName(files));
    if (keepCopy) {
      notes.add("Your version is kept in " + workspace.display(archive(copy)));
    }
    List<String> untracked =
        skill.needingGitAdd(
            files.keySet().stream().filter(path -> !skill.files().containsKey(path)).toList());
    if (!untracked.isEmpty()) {
      notes.add("Commit these new files with the lock: " + Words.some(untracked, 6));
    }
    for (String path : skill.movedOutOfGit(oldPaths)) {
      if (files.containsKey(path) && skill.edits().contains(oldPaths.get(path))) {
        String file = Words.shellWord(workspace.display(skill.folder().resolve(path)));
        notes.add(
            "Your edit moved to a path that git ignores. To keep it in git: git add -f " + file);
      }
    }
    delivery.accept(copy, change);
    delivery.announce(version, skill.files(), files);
    return notes;
  }

  private Path archive(Plan plan) {
    Archive archive = new Archive(delivery.workspace, skill.folder());
    String reason = "your copy, as it was before an update or a sync";
    Path place =
        archive.reserve(
            plan, skill.name(), skill.folder(), reason, Optional.of(Provenance.of(skill)));
    archive.keepIgnored(plan, skill.folder(), place);
    Path copy = place.resolve(skill.name());
    new FolderWriter(delivery.workspace.tree(), plan, copy).copy(skill.folder(), skill.files());
    return copy;
  }

  /** Most hosts know a skill by its {@code name}, and so do their switches. */
  private List<String> newName(Map<String, Content> files) {
    String before = declaredName(skill.files());
    String after = declaredName(files);
    return before.isEmpty() || after.isEmpty() || before.equals(after)
        ? List.of()
        : List.of(
            "Its name is now '"
                + after
                + "', so a switch for '"
                + before
                + "' may no longer hold; see: "
                + delivery.command("hosts", skill.name()));
  }

  private static String declaredName(Map<String, Content> files) {
    Content main = files.get(DocType.SKILL_FILE);
    return main == null || Markers.count(main) > 0
        ? ""
        : Frontmatter.of(new String(main.bytes(), UTF_8)).fields().text("name");
  }
}
