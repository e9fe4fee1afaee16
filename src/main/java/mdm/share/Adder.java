package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.TextFile;
import mdm.git.remote.Content;
import mdm.git.remote.Fetcher;
import mdm.git.remote.Mirror;
import mdm.git.remote.Revision;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Lock;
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

  public List<Offer> offers(Source typed) {
    Mirror mirror = delivery.mirror(typed.url());
    Source source = typed.resolved(mirror);
    return Offer.in(workspace, source, mirror.newest(source.ref()));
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

  private List<Offer> ofPlugin(Source typed, List<Offer> offers, String name) {
    Mirror mirror = delivery.mirror(typed.url());
    Json manifest;
    try {
      manifest =
          TextFile.readJson(
              mirror.newest(typed.resolved(mirror).ref()),
              Revision.ROOT.resolve(workspace.host().marketplaceManifest()));
    } catch (IOException none) {
      return List.of();
    }
    Json plugin =
        manifest.children("plugins").stream()
            .filter(entry -> entry.string("name").orElse("").equals(name))
            .findFirst()
            .orElse(Json.object());
    Json remote = plugin.child("source");
    Optional<String> url =
        remote
            .string("repo")
            .or(() -> remote.string("url"))
            .map(
                place ->
                    place.matches("[\\w.-]+/[\\w.-]+")
                        ? "https://github.com/" + place + ".git"
                        : place);
    if (url.isPresent()) {
      boolean isLocal = url.get().matches("[./].*|file:.*");
      if (isLocal && !typed.url().matches("[./].*|file:.*")) {
        throw new Refusal(
            "the plugin '" + name + "' points at a folder of this machine",
            "ask the marketplace's author to give its address");
      }
      return offers(
          new Source(
              url.get(),
              remote.string("sha").or(() -> remote.string("ref")).orElse(""),
              remote.string("path").orElse("").replaceFirst("^\\./", ""),
              "",
              ""));
    }
    List<Path> parts =
        plugin.string("source").stream()
            .map(Revision.ROOT::resolve)
            .flatMap(
                root ->
                    plugin.strings("skills").isEmpty()
                        ? Stream.of(root)
                        : plugin.strings("skills").stream().map(root::resolve))
            .map(Path::normalize)
            .toList();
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
            && known.url().equals(Fetcher.withoutCredentials(offer.source().url()))
            && known.path().equals(offer.path());
    if (same && workspace.tree().isFolder(delivery.folder(name))) {
      Lock.Item followed =
          new Lock.Item(
              requireNonNull(known).url(),
              offer.source().ref(),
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
