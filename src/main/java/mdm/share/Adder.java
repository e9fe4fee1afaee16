package mdm.share;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import mdm.git.remote.Revision;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.library.lock.SkillFolder;
import mdm.share.source.Offer;
import mdm.share.source.Source;
import mdm.share.source.Successor;
import mdm.share.source.Version;

/** Installs skills from a source. */
public final class Adder {
  private final Delivery delivery;
  private final Workspace workspace;
  private final Lock lock;
  private final Map<String, Offer> chosen = new HashMap<>();

  public Adder(Delivery delivery) {
    this.delivery = delivery;
    workspace = delivery.workspace;
    lock = delivery.lock;
  }

  /** Each is installed under its {@link Offer#name}. */
  public void add(List<Offer> offers) {
    offers.forEach(this::requireOnlyOneOfItsName);
    for (Offer offer : offers) {
      LockEntry intended = offer.source().entryFor(offer.path());
      delivery.attempt(
          offer.name(),
          intended,
          () -> {
            List<String> leftOut =
                Uncommitted.in(delivery, intended, offer.revision(), offer.path());
            return add(offer).saying(leftOut);
          });
    }
  }

  private void requireOnlyOneOfItsName(Offer offer) {
    Offer other = chosen.put(Words.fold(offer.name()), offer);
    if (other != null) {
      throw new Refusal(
          "two of these skills are named '" + offer.name() + "':",
          List.of(other.path(), offer.path()),
          "name the skills that you want by their paths, and add the other alone, with --as"
              + " NEW-NAME");
    }
  }

  private Standing add(Offer offer) {
    String name = Names.forNew(workspace.host(), DocType.SKILL, offer.name());
    Optional<LockEntry> known = lock.get(name);
    if (known.isPresent()) {
      return addAgain(offer, known.get());
    }
    Version version = Version.of(delivery.sources, offer);
    Path folder = lock.folderOf(name);
    if (delivery.isTaken(name)) {
      return takeOver(version, folder);
    }
    delivery.accept(
        new FolderWriter(workspace.tree(), lock.newPlan(), folder)
            .change(Map.of(), version.files(), Map.of()));
    delivery.announce(version, Map.of(), version.files());
    List<String> twins =
        delivery.installedAs(offer.source(), offer.path()).stream()
            .map(twin -> "You have it already, as '" + twin + "'.")
            .toList();
    delivery.installed.add(name, version.entry());
    return Standing.of(folder, version.entry(), "added", List.of()).saying(twins);
  }

  /**
   * A folder that is exactly some version of the skill only lacks its entry, as after a merge of
   * the lock.
   */
  private Standing takeOver(Version newest, Path folder) {
    Offer offer = newest.offer();
    SortedMap<String, String> stamps =
        SkillFolder.stamps(SkillFolder.read(workspace.tree(), folder, newest.files().keySet()));
    Function<Revision, LockEntry> entryAt =
        revision ->
            Version.of(delivery.sources, offer.name(), newest.entry(), revision, offer.path())
                .entry();
    LockEntry entry =
        delivery
            .sources
            .mirror(offer.source().url())
            .search(
                offer.revision(),
                offer.path(),
                revision -> entryAt.apply(revision).files().equals(stamps))
            .map(entryAt)
            .orElseThrow(() -> taken(offer.name(), workspace.display(folder)));
    delivery.installed.add(offer.name(), entry);
    Standing standing =
        Standing.of(folder, entry, "added", List.of())
            .saying("Its folder was there already, so only the lock changes.");
    return entry.commit().equals(offer.revision().commit()) ? standing : outdated(standing);
  }

  /** A ref that was named is followed from now on. Otherwise the lock's stays. */
  private Standing addAgain(Offer offer, LockEntry known) {
    String name = offer.name();
    Source source = offer.source();
    if (!delivery.sources.areSame(known.url(), source.url()) || !isSameSkill(known, offer)) {
      throw taken(name, "a skill from " + known.url() + " (" + known.path() + ")");
    }
    Path folder = lock.folderOf(name);
    FileTree tree = workspace.tree();
    if (!tree.real(PathText.parent(folder)).equals(tree.real(lock.library()))) {
      throw taken(name, "the same skill in another library, " + workspace.display(folder));
    }
    LockEntry followed = source.ref().isEmpty() ? known : known.withRef(source.followedRef());
    lock.put(name, followed);
    try {
      Standing standing = bringBack(name, followed);
      if (!followed.equals(known)) {
        return standing.after("updated").saying("It now follows " + followed.source() + ".");
      }
      boolean keepsPin = source.ref().isEmpty() && !known.ref().isEmpty();
      return keepsPin
          ? standing.saying(
              "It still follows "
                  + known.ref()
                  + ". For the default branch: "
                  + delivery.addCommand(Source.of(known.url(), "HEAD"), List.of(known.path())))
          : standing;
    } catch (Refusal refusal) {
      lock.put(name, known);
      throw refusal;
    }
  }

  private boolean isSameSkill(LockEntry known, Offer offer) {
    return Successor.find(delivery.sources, known, offer.revision())
        .equals(Optional.of(offer.path()));
  }

  /** A skill that is there is not updated, since that is the job of update. */
  private Standing bringBack(String name, LockEntry entry) {
    Updater updater = new Updater(delivery);
    Transition transition = new Transition(delivery, name, "sync");
    if (transition.skill().isMissing()) {
      return updater.update(transition, false, Choice.NONE);
    }
    Revision newest = delivery.sources.mirror(entry.url()).newest(entry.ref());
    boolean isCurrent =
        Successor.find(delivery.sources, entry, newest)
            .flatMap(path -> updater.newer(transition, newest, path))
            .isEmpty();
    Standing standing = updater.sync(transition, false);
    return isCurrent || !standing.isSettled() ? standing : outdated(standing);
  }

  private Standing outdated(Standing standing) {
    return standing
        .as(Standing.State.OUTDATED)
        .saying("Move it on with: " + delivery.command("update", standing.name()));
  }

  private static Refusal taken(String name, String holder) {
    return new Refusal(
        "the name '" + name + "' is taken by " + holder, "add it alone, with --as NEW-NAME");
  }
}
