package mdm.share;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import mdm.git.remote.Content;
import mdm.git.remote.Likeness;
import mdm.git.remote.Revision;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.lock.Installation;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.share.adopt.Adoption;
import mdm.share.source.Successor;
import mdm.share.source.Version;

/** Brings installed skills to upstream's newest (update), or to what the lock names (sync). */
public final class Updater {
  private final Delivery delivery;
  private final Lock lock;

  public Updater(Delivery delivery) {
    this.delivery = delivery;
    lock = delivery.lock;
  }

  /** With {@code check}, only says how they stand. No names means every skill, here and below. */
  public void update(List<String> names, boolean check, Choice choice) {
    forEach(names, "update", transition -> update(transition, check, choice));
  }

  public void sync(List<String> names, boolean check, Choice choice) {
    forEach(
        names,
        "sync",
        transition ->
            choice == Choice.NONE ? sync(transition, check) : toLocked(transition, check, choice));
  }

  public void reset(List<String> names) {
    forEach(names, "sync", Transition::reset);
  }

  private void forEach(List<String> names, String action, Function<Transition, Standing> work) {
    Set<String> wanted = new LinkedHashSet<>(names);
    for (Adoption.Unreached skill :
        new Adoption(delivery.workspace, delivery.installed, delivery.sources).run(names)) {
      delivery.fail(skill.name(), skill.source().entryFor(""), skill.cause());
      wanted.remove(skill.name());
    }
    for (String name : delivery.installed.dropped()) {
      delivery
          .workspace
          .notices()
          .warn(
              "'"
                  + name
                  + "' came from git, and is no longer in "
                  + Lock.FILE
                  + "; if you do not need it: "
                  + delivery.command("archive", name));
    }
    for (String name : names.isEmpty() ? lock.names() : wanted) {
      LockEntry entry = lock.get(name).orElseThrow(() -> notLocked(name));
      delivery.attempt(name, entry, () -> work.apply(new Transition(delivery, name, action)));
    }
  }

  private Refusal notLocked(String name) {
    return new Refusal(
        "'" + name + "' is not in " + delivery.workspace.display(lock.file()),
        Words.suggest(name, lock.names(), "it lists only the skills that came with 'mdm add'"));
  }

  Standing sync(Transition transition, boolean check) {
    if (transition.isUnsettled()) {
      return transition.unsettled();
    }
    if (!transition.skill().isBehind()) {
      return transition.stay();
    }
    return check ? waiting(transition.skill()) : transition.catchUp();
  }

  private static Standing waiting(Installation skill) {
    return skill.isMissing() ? Standing.of(skill) : Standing.of(skill).as(Standing.State.OUTDATED);
  }

  Standing update(Transition transition, boolean check, Choice choice) {
    if (transition.awaitsASide(choice)) {
      return transition.unsettled();
    }
    LockEntry locked = transition.skill().locked();
    Revision newest = delivery.sources.mirror(locked.url()).newest(locked.ref());
    Optional<String> path = Successor.find(delivery.sources, locked, newest);
    if (path.isEmpty()) {
      return gone(toLocked(transition, check, choice));
    }
    List<String> leftOut = Uncommitted.in(delivery, locked, newest, path.get());
    Optional<Version> newer = newer(transition, newest, path.get());
    if (newer.isEmpty()) {
      return toLocked(transition, check, choice).saying(leftOut);
    }
    Standing standing =
        check ? waiting(transition.skill()) : transition.moveTo(newer.get(), choice);
    return standing.saying(whatUpstreamDid(transition, newer.get())).saying(leftOut);
  }

  /** The skill at that commit and path, unless the lock can stay as it is. */
  Optional<Version> newer(Transition transition, Revision newest, String path) {
    LockEntry locked = transition.skill().locked();
    if (newest.commit().equals(locked.commit())) {
      return Optional.empty();
    }
    Version target = Version.of(delivery.sources, transition.skill().name(), locked, newest, path);
    // After a forced push, a new checkout could no longer fetch the locked commit.
    boolean canStay =
        isAsLocked(transition, target)
            && delivery.sources.mirror(locked.url()).leadsTo(locked.commit(), newest);
    return canStay ? Optional.empty() : Optional.of(target);
  }

  private static boolean isAsLocked(Transition transition, Version target) {
    LockEntry locked = transition.skill().locked();
    return target.offer().path().equals(locked.path())
        && transition.version(locked).filter(old -> old.files().equals(target.files())).isPresent();
  }

  private static List<String> whatUpstreamDid(Transition transition, Version target) {
    if (isAsLocked(transition, target)) {
      return List.of(
          "Its files are the same, but upstream's history no longer has the locked commit.");
    }
    String from = transition.skill().locked().path();
    String to = target.offer().path();
    if (!from.equals(to)) {
      return List.of("Upstream moved it from " + shown(from) + " to " + shown(to) + ".");
    }
    return isRewritten(transition, target)
        ? List.of(
            "Upstream rewrote most of its SKILL.md. Check that it is still the skill that you want.")
        : List.of();
  }

  /** History cannot always tell a rewrite from another skill that took the folder. */
  private static boolean isRewritten(Transition transition, Version target) {
    Map<String, Content> before =
        transition
            .version(transition.skill().locked())
            .map(Version::files)
            .orElse(transition.skill().files());
    Content old = before.get(DocType.SKILL_FILE);
    Content next = target.files().get(DocType.SKILL_FILE);
    return old != null && next != null && !Likeness.areAlike(old, next);
  }

  private static String shown(String path) {
    return path.isEmpty() ? "the root" : path;
  }

  /** As sync, but with the user's choice for what overlaps. Settled conflicts leave the lock. */
  private Standing toLocked(Transition transition, boolean check, Choice choice) {
    if (transition.awaitsASide(choice)) {
      return transition.unsettled();
    }
    Installation skill = transition.skill();
    boolean hasWork =
        skill.isBehind() || !skill.locked().conflicts().isEmpty() || transition.isUnsettled();
    return check || !hasWork ? sync(transition, check) : transition.settle(choice);
  }

  private Standing gone(Standing standing) {
    Standing told =
        standing.saying(
            "Upstream no longer has it, so it gets no more updates. To drop it: "
                + delivery.command("archive", standing.name()));
    return standing.isSettled() && !standing.needsWork() ? told.as(Standing.State.GONE) : told;
  }
}
