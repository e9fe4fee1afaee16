package mdm.share;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import mdm.git.remote.Content;
import mdm.git.remote.Merged;
import mdm.git.remote.Mirror;
import mdm.git.remote.Revision;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Lock;
import mdm.library.SkillFiles;
import mdm.library.Workspace;

/** Brings installed skills to upstream's newest (update), or to what the lock names (sync). */
public final class Updater {
  private final Delivery delivery;
  private final Workspace workspace;
  private final Map<String, Lock.Item> items;
  private final Map<String, List<Offer>> offersByCommit = new HashMap<>();

  /** Skills that another tool installed are taken into the lock first. */
  public Updater(Delivery delivery) {
    this.delivery = delivery;
    workspace = delivery.workspace;
    items = delivery.lock.items();
    new Adoption(delivery).run();
  }

  /**
   * With {@code check}, only says how they stand. {@code markers} writes an overlap into the skill.
   */
  public void update(List<String> names, boolean check, Merged.Side winner, boolean markers) {
    for (String name : names.isEmpty() ? List.copyOf(items.keySet()) : names) {
      Lock.Item item = items.get(name);
      if (item == null) {
        throw new Refusal(
            "'" + name + "' is not in " + workspace.display(delivery.lock.file()),
            Words.suggest(
                name, items.keySet(), "only skills that came with 'mdm add' can be updated"));
      }
      delivery.note(update(name, item, check, winner, markers));
    }
  }

  private Standing update(
      String name, Lock.Item item, boolean check, Merged.Side winner, boolean markers) {
    Mirror mirror = delivery.mirror(item.url());
    Revision newest = mirror.newest(item.ref());
    SortedMap<String, Content> ours = delivery.onDisk(name);
    Standing now =
        Standing.of(
            name,
            item,
            "",
            ours.isEmpty()
                ? List.of()
                : SkillFiles.differences(item.files(), SkillFiles.stamps(ours)));
    if (newest.commit().equals(item.commit()) && !ours.isEmpty()) {
      return now;
    }
    Offer offer = find(item, newest).orElse(null);
    if (offer == null) {
      workspace
          .notices()
          .warn(
              "upstream no longer has '"
                  + name
                  + "', so it stays as it is; to drop it: mdm archive "
                  + Words.shellWord(name));
      return ours.isEmpty() ? now.as(Standing.State.MISSING, List.of()) : now;
    }
    SortedMap<String, Content> theirs = Offer.files(newest, offer.path(), name);
    Map<String, Content> base =
        mirror
            .at(item.commit())
            .filter(old -> !item.tree().isEmpty())
            .<Map<String, Content>>map(old -> Offer.files(old, item.path(), name))
            .orElse(Map.of());
    Lock.Item next = offer.item(theirs);
    if (!ours.isEmpty()
        && offer.path().equals(item.path())
        && next.files().equals(base.isEmpty() ? item.files() : SkillFiles.stamps(base))) {
      return now;
    }
    if (check) {
      return now.as(ours.isEmpty() ? Standing.State.MISSING : Standing.State.OUTDATED, List.of());
    }
    ThreeWay merge =
        ours.isEmpty()
            ? new ThreeWay(Map.of(), Map.of(), ours, theirs, winner)
            : new ThreeWay(item.files(), base, ours, theirs, winner);
    if (!merge.overlaps.isEmpty() && !markers) {
      return now.as(Standing.State.CONFLICT, merge.overlaps);
    }
    items.put(name, next);
    delivery.write(name, ours, merge.result);
    Standing after =
        Standing.of(
            name,
            next,
            ours.isEmpty() ? "installed" : "updated",
            SkillFiles.differences(next.files(), SkillFiles.stamps(merge.result)));
    return !merge.overlaps.isEmpty()
        ? after.as(Standing.State.CONFLICT, merge.overlaps)
        : now.edited().isEmpty() || after.edited().isEmpty()
            ? after.as(Standing.State.CLEAN, List.of())
            : after.as(Standing.State.MERGED, List.of());
  }

  /** At its old path, or else the one skill of its name. */
  private Optional<Offer> find(Lock.Item item, Revision newest) {
    Source source = Source.of(item.url(), item.ref());
    if (newest.isFile(Revision.ROOT.resolve(item.path()).resolve(DocType.SKILL_FILE))) {
      return Optional.of(new Offer(source, newest, item.path(), "", ""));
    }
    List<Offer> named =
        offersByCommit
            .computeIfAbsent(newest.commit(), unused -> Offer.in(workspace, source, newest))
            .stream()
            .filter(offer -> offer.name().equals(PathText.name(item.path())))
            .toList();
    return named.size() == 1
        ? Optional.of(new Offer(source, newest, named.get(0).path(), "", ""))
        : Optional.empty();
  }

  /**
   * Edits are never touched. A skill that is exactly an earlier version is no edit: a colleague has
   * moved the lock on.
   */
  public void sync(boolean check) {
    items.forEach(
        (name, item) -> {
          SortedMap<String, Content> ours = delivery.onDisk(name);
          SortedMap<String, String> stamps = SkillFiles.stamps(ours);
          Standing now =
              Standing.of(
                  name,
                  item,
                  "",
                  ours.isEmpty() ? List.of() : SkillFiles.differences(item.files(), stamps));
          boolean behind = !now.edited().isEmpty() && isEarlierVersion(name, item, stamps);
          if (!ours.isEmpty() && !behind) {
            delivery.note(now);
          } else if (check) {
            delivery.note(
                Standing.of(name, item, "", List.of())
                    .as(behind ? Standing.State.OUTDATED : Standing.State.MISSING, List.of()));
          } else {
            delivery.write(name, ours, locked(name, item));
            delivery.note(Standing.of(name, item, behind ? "updated" : "installed", List.of()));
          }
        });
  }

  private SortedMap<String, Content> locked(String name, Lock.Item item) {
    Revision revision =
        delivery
            .mirror(item.url())
            .at(item.commit())
            .orElseThrow(
                () ->
                    new Refusal(
                        item.url()
                            + " no longer has commit "
                            + item.commit()
                            + ", which '"
                            + name
                            + "' is locked to",
                        "move it on with: mdm update " + Words.shellWord(name)));
    if (revision.treeOf(item.path()).isEmpty()
        || !(item.tree().isEmpty() || revision.treeOf(item.path()).equals(item.tree()))) {
      throw new Refusal(
          "the commit that '"
              + name
              + "' is locked to does not hold the tree that "
              + Lock.FILE
              + " records",
          "restore the file from git, or delete the entry and add the skill again");
    }
    return Offer.files(revision, item.path(), name);
  }

  private boolean isEarlierVersion(String name, Lock.Item item, Map<String, String> stamps) {
    try {
      Mirror mirror = delivery.mirror(item.url());
      return mirror
          .at(item.commit())
          .flatMap(
              locked ->
                  mirror.search(
                      locked,
                      item.path(),
                      earlier ->
                          !earlier.commit().equals(item.commit())
                              && SkillFiles.stamps(Offer.files(earlier, item.path(), name))
                                  .equals(stamps)))
          .isPresent();
    } catch (Refusal offline) {
      return false;
    }
  }
}
