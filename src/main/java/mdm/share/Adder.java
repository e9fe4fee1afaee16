package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import mdm.document.Document;
import mdm.git.remote.Content;
import mdm.git.remote.GitUrl;
import mdm.git.remote.Revision;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Lock;
import mdm.library.Marketplace;
import mdm.library.Names;
import mdm.library.SkillFiles;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/** Installs skills from a source. */
public final class Adder {
  private final Delivery delivery;
  private final Workspace workspace;

  public Adder(Delivery delivery) {
    this.delivery = delivery;
    workspace = delivery.workspace;
  }

  public Source source(String typed) {
    return new SourceReader(delivery.sources, workspace).read(typed);
  }

  public List<Offer> offers(Source source) {
    return Offer.in(workspace, source, delivery.mirror(source.url()).newest(source.ref()));
  }

  /** By a skill's name or path, by plugin:skill, or all the skills of a marketplace's plugin. */
  public List<Offer> named(Source typed, List<Offer> offers, String name) {
    List<Offer> skills =
        offers.stream()
            .filter(offer -> offer.name().equals(name) || offer.path().equals(name))
            .toList();
    if (skills.size() > 1) {
      throw new Refusal(
          "the source has " + skills.size() + " skills named '" + name + "':",
          skills.stream().map(Offer::path).toList(),
          "give the path of the one you mean");
    }
    String[] parts = name.split(":", 2);
    List<Offer> found =
        !skills.isEmpty()
            ? skills
            : ofPlugin(typed, offers, parts[0]).stream()
                .filter(offer -> parts.length == 1 || offer.name().equals(parts[1]))
                .toList();
    if (found.isEmpty()) {
      List<String> names = offers.stream().map(Offer::name).toList();
      throw new Refusal(
          "the source has no skill or plugin named '" + name + "'",
          Words.suggest(
              name,
              names,
              names.isEmpty()
                  ? "a skill is a folder that holds a SKILL.md"
                  : "it has " + Words.some(names, 12)));
    }
    return found;
  }

  private List<Offer> ofPlugin(Source source, List<Offer> offers, String name) {
    Revision newest = delivery.mirror(source.url()).newest(source.ref());
    Marketplace.Source place =
        Marketplace.at(newest, Revision.ROOT.resolve(source.path()), workspace.host())
            .named(name)
            .map(Marketplace.Plugin::source)
            .orElseGet(Marketplace.Unknown::new);
    if (place instanceof Marketplace.Remote remote) {
      if (GitUrl.isLocal(remote.url()) && !GitUrl.isLocal(source.url())) {
        throw new Refusal(
            "the plugin '" + name + "' points at a folder of this machine",
            "ask the marketplace's author to give its address");
      }
      return offers(new SourceReader(delivery.sources, workspace).read(remote));
    }
    List<Path> parts = place instanceof Marketplace.Local local ? local.parts() : List.of();
    return offers.stream()
        .filter(offer -> parts.stream().anyMatch(Revision.ROOT.resolve(offer.path())::startsWith))
        .toList();
  }

  public void add(Offer offer, @Nullable String alias) {
    String name =
        Names.forNew(workspace.host(), DocType.SKILL, requireNonNullElse(alias, offer.name()));
    Lock.Item known = delivery.lock.items().get(name);
    boolean same =
        known != null
            && delivery.sources.areSame(known.url(), offer.source().url())
            && known.path().equals(offer.path());
    if (same && workspace.tree().isFolder(delivery.folder(name))) {
      Lock.Item followed =
          new Lock.Item(
              requireNonNull(known).url(),
              offer.source().followedRef(),
              known.commit(),
              known.path(),
              known.tree(),
              known.files());
      delivery.lock.items().put(name, followed);
      Standing standing =
          Standing.of(
              name, followed, "", SkillFiles.edits(workspace.tree(), delivery.folder(name), known));
      delivery.note(
          known.tree().equals(offer.revision().treeOf(offer.path()))
              ? standing
              : standing.as(
                  Standing.State.OUTDATED,
                  List.of(
                      "it is installed already; move it on with: mdm update "
                          + Words.shellWord(name))));
      return;
    }
    if ((known != null && !same) || isTaken(name)) {
      throw new Refusal(
          "the name '"
              + name
              + "' is taken"
              + (known == null
                  ? " by " + workspace.display(delivery.folder(name))
                  : " by a skill from " + known.url() + " (" + known.path() + ")"),
          "add it alone, with --as NEW-NAME");
    }
    SortedMap<String, Content> files = Offer.files(offer.revision(), offer.path(), name);
    Lock.Item item = offer.item(files);
    delivery.lock.items().put(name, item);
    delivery.write(name, Map.of(), files);
    delivery.note(Standing.of(name, item, "added", List.of()));
  }

  private boolean isTaken(String name) {
    return workspace.tree().list(delivery.lock.library()).stream()
        .anyMatch(other -> Words.fold(other).equals(Words.fold(name)));
  }

  /**
   * The starter skills become the user's own, so the lock does not know them. One whose name is
   * taken is passed over.
   */
  public void addStarter(Path starter, List<String> names) {
    FileTree tree = workspace.tree();
    List<String> offered =
        tree.list(starter).stream().filter(name -> tree.isFolder(starter.resolve(name))).toList();
    names.stream()
        .filter(name -> !offered.contains(name))
        .forEach(
            name -> {
              throw new Refusal(
                  "the starter library has no skill '" + name + "'",
                  "it has " + String.join(", ", offered));
            });
    StringBuilder texts = new StringBuilder();
    for (String name : names.isEmpty() ? offered : names) {
      SortedMap<String, Content> files = SkillFiles.files(tree, starter.resolve(name));
      if (isTaken(name)) {
        workspace
            .notices()
            .warn("leaving out '" + name + "', since the library has a skill of that name");
        continue;
      }
      files.values().forEach(file -> texts.append(new String(file.bytes(), UTF_8)));
      delivery.write(name, Map.of(), files);
      delivery.note(
          Standing.of(
              name,
              new Lock.Item("starter", "", "", name, "", new TreeMap<>()),
              "added",
              List.of()));
    }
    tree.list(starter).stream()
        .filter(name -> name.endsWith(".rules.md") && texts.indexOf(name) >= 0 && !isTaken(name))
        .forEach(
            name ->
                delivery.writeBeside(
                    name,
                    Document.read(tree, starter.resolve(name), Limits.SKILL_BYTES).file().bytes()));
  }
}
