package mdm.share;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import mdm.git.remote.Content;
import mdm.git.remote.Markers;
import mdm.io.Refusal;
import mdm.io.write.Plan;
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
  private static final int MOST_LINES = 14;

  private final Delivery delivery;
  private final Installation skill;
  private final Map<LockEntry, Optional<Version>> versions = new HashMap<>();
  private final OpenConflicts conflicts;

  Transition(Delivery delivery, String name) {
    this.delivery = delivery;
    skill = delivery.installed.get(name);
    conflicts = new OpenConflicts(skill, () -> lockedVersion().files());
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
                    "move it on with: " + delivery.command("update", skill.name())));
  }

  boolean hasOpenConflicts() {
    return !conflicts.list().isEmpty();
  }

  Standing stillInConflict() {
    return inConflict(Standing.of(skill), conflicts.list(), skill.files()).saying(howToSettle());
  }

  /**
   * For files that differ from the lock, in a checkout that has no record of what was installed.
   */
  Standing unsure() {
    List<Overlap> overlaps =
        skill.unknown().stream().map(path -> new Overlap(path, Overlap.Kind.BASE_LOST)).toList();
    return inConflict(Standing.of(skill), overlaps, Map.of()).saying(howToChoose());
  }

  /** Nothing arrives, but what is known of the folder goes on record while it is sure. */
  Standing stay() {
    skill.version().ifPresent(version -> delivery.installed.record(skill, version));
    return Standing.of(skill);
  }

  /** With {@code moveLock} the lock takes the target's commit. */
  Standing to(Version target, boolean moveLock, Choice choice) {
    Base base = base();
    ThreeWay merge =
        new ThreeWay(base, conflicts.settledFor(choice.winner()), target.files(), choice.winner());
    boolean overlaps = !merge.overlaps().isEmpty();
    if (overlaps && choice == Choice.NONE) {
      return inConflict(Standing.of(skill), merge.overlaps(), merge.result()).saying(howToChoose());
    }
    boolean dropsEdits = choice == Choice.THEIRS && (overlaps || hasOpenConflicts());
    List<String> kept = write(target, merge.result(), merge.oldPaths(), dropsEdits);

    SortedMap<String, String> stamps = base.stampsOf(target.files());
    LockEntry locked = skill.locked();
    LockEntry next =
        (moveLock ? target.entry().withFiles(stamps).withLibrary(locked.library()) : locked)
            .withConflicts(
                choice == Choice.MARKERS ? OpenConflicts.toRemember(merge) : new TreeMap<>());
    delivery.lock.put(skill.name(), next);
    delivery.installed.record(skill, next.withFiles(stamps));

    boolean filesChange = !merge.result().equals(skill.files());
    boolean changes = filesChange || moveLock || hasOpenConflicts();
    Standing after =
        Standing.of(
                skill.folder(),
                next,
                changes ? action() : "",
                SkillFolder.differences(stamps, merge.result()))
            .saying(kept);
    if (overlaps && choice == Choice.MARKERS) {
      return inConflict(after, merge.overlaps(), merge.result()).saying(howToSettle());
    }
    return filesChange && !after.edited().isEmpty() ? after.as(Standing.State.MERGED) : after;
  }

  /** Puts the skill back as the lock has it. */
  Standing reset() {
    Version locked = lockedVersion();
    List<String> kept = write(locked, locked.files(), Map.of(), !skill.edits().isEmpty());
    LockEntry entry = skill.locked().withConflicts(new TreeMap<>());
    delivery.lock.put(skill.name(), entry);
    delivery.installed.record(skill, entry.withFiles(SkillFolder.stamps(locked.files())));
    String action = locked.files().equals(skill.files()) ? "" : "reset";
    return Standing.of(skill.folder(), entry, action, List.of()).saying(kept);
  }

  private String action() {
    return skill.isMissing() ? "installed" : "updated";
  }

  /** Each file's base is its text in the version that it came from. */
  private Base base() {
    Map<String, Content> contents = new TreeMap<>();
    if (!skill.files().isEmpty()) {
      for (LockEntry entry : skill.versions()) {
        Predicate<String> cameFromIt = path -> skill.versionOf(path).equals(Optional.of(entry));
        if (skill.stamps().keySet().stream().anyMatch(cameFromIt)) {
          Map<String, Content> files =
              new TreeMap<>(version(entry).map(Version::files).orElseGet(TreeMap::new));
          files.keySet().removeIf(cameFromIt.negate());
          contents.putAll(files);
        }
      }
    }
    return new Base(skill.stamps(), contents, skill.unknown());
  }

  /** Returns a line that says where the user's version is kept, if it is. */
  private List<String> write(
      Version version,
      SortedMap<String, Content> files,
      Map<String, String> oldPaths,
      boolean keepCopy) {
    if (files.equals(skill.files())) {
      return List.of();
    }
    Workspace workspace = delivery.workspace;
    Plan change =
        new FolderWriter(workspace.tree(), delivery.lock.newPlan(), skill.folder())
            .change(skill.files(), files, oldPaths);
    Plan copy = delivery.lock.newPlan();
    List<String> lines =
        keepCopy
            ? List.of("Your version is kept in " + workspace.display(archive(copy)))
            : List.of();
    delivery.accept(copy, change);
    delivery.announce(version, skill.files(), files);
    return lines;
  }

  private Path archive(Plan plan) {
    Path place =
        new Archive(delivery.workspace, skill.folder())
            .reserve(
                plan,
                skill.name(),
                skill.folder(),
                "your edits, before upstream's took their place",
                Optional.of(Provenance.of(skill)))
            .resolve(skill.name());
    new FolderWriter(delivery.workspace.tree(), plan, place).copy(skill.folder(), skill.files());
    return place;
  }

  private static Standing inConflict(
      Standing standing, List<Overlap> overlaps, Map<String, Content> marked) {
    List<String> lines = new ArrayList<>();
    for (Overlap overlap : overlaps) {
      lines.add(overlap.describe());
      Content file = marked.get(overlap.path());
      if (file != null && overlap.hasMarkers()) {
        Markers.lines(file).limit(MOST_LINES).forEach(line -> lines.add("  " + line));
      }
    }
    return standing.as(Standing.State.CONFLICT).saying(lines);
  }

  private List<String> howToChoose() {
    return List.of(
        "It stays as it was. Choose with: "
            + delivery.command("update", skill.name())
            + " --ours, --theirs or --markers");
  }

  private List<String> howToSettle() {
    return List.of(
        "Edit what is named above, or choose a side with: "
            + delivery.command("update", skill.name())
            + " --ours or --theirs");
  }
}
