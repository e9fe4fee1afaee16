package mdm.host.switches;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mdm.document.text.Encoding;
import mdm.document.text.JsonText;
import mdm.document.text.TextFile;
import mdm.host.other.Loading;
import mdm.host.other.OtherHost;
import mdm.host.switches.edit.Draft;
import mdm.host.switches.edit.Drafts;
import mdm.host.switches.edit.ProvedText;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Toml;
import mdm.library.Entry;

/**
 * Codex: entries in the user's own file, each with a name or a path, of which the last that matches
 * decides. mdm writes a path, which keeps the switch to this project, so each copy needs an entry.
 */
final class CodexSwitch implements HostSwitch {
  private static final List<String> SKILLS = List.of("skills");
  private static final List<String> ENTRIES = List.of("skills", "config");
  private static final String ENABLED = "enabled";
  private static final String NAME = "name";
  private static final String PATH = "path";

  private final Launch launch;
  private final FileTree tree;
  private final Path file;
  private final Layer layer;

  CodexSwitch(Launch launch) {
    this.launch = launch;
    tree = launch.workspace().tree();
    file = launch.userFolder("CODEX_HOME", ".codex").resolve("config.toml");
    layer = Layer.of(launch, file, CodexSwitch::read);
  }

  private static Json read(TextFile file) throws IOException {
    if (file.encoding() != Encoding.UTF_8) {
      throw new IOException("it is not saved as UTF-8");
    }
    Json settings = Toml.parse(file.text());
    boolean isListOfTables =
        settings.at(SKILLS).orElse("{}").startsWith("{")
            && settings.at(ENTRIES).orElse("[]").startsWith("[")
            && settings.at(ProvedText.item(ENTRIES, entries(settings).size())).isEmpty();
    if (!isListOfTables) {
      throw new IOException("skills.config must be a list of tables, as in [[skills.config]]");
    }
    if (entries(settings).stream().anyMatch(entry -> entry.flag(ENABLED).isEmpty())) {
      throw new IOException("each entry of skills.config needs 'enabled', true or false");
    }
    return settings;
  }

  private static List<Json> entries(Json settings) {
    return settings.child("skills").children("config");
  }

  /** An entry with both a name and a path counts for nothing. */
  private boolean matches(Json entry, Entry skill) {
    Optional<String> name = entry.string(NAME);
    Optional<String> path = entry.string(PATH);
    if (name.isPresent()) {
      return path.isEmpty() && name.get().strip().equals(OtherHost.CODEX.nameOf(skill));
    }
    return path.filter(written -> leadsTo(written, skill)).isPresent();
  }

  private boolean leadsTo(String written, Entry skill) {
    try {
      Path path =
          written.startsWith("~/")
              ? launch.home().resolve(written.substring(2))
              : file.resolveSibling(written);
      return tree.real(path.normalize()).equals(tree.real(skill.file()));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** The places of the skill's entries, the one that decides first. */
  private List<Integer> placesOf(List<Json> entries, Entry skill) {
    return IntStream.range(0, entries.size())
        .map(index -> entries.size() - 1 - index)
        .filter(index -> matches(entries.get(index), skill))
        .boxed()
        .toList();
  }

  private static boolean isOff(Json entry) {
    return !entry.flag(ENABLED).orElse(true);
  }

  @Override
  public State state(Entry skill) {
    List<Json> entries = entries(layer.values());
    return Layer.broken(List.of(layer))
        .or(
            () ->
                placesOf(entries, skill).stream()
                    .findFirst()
                    .map(index -> isOff(entries.get(index)))
                    .map(off -> State.of(off, layer.source(), ENABLED + " = " + !off)))
        .orElse(State.UNSET);
  }

  @Override
  public List<Entry> copiesOf(Entry skill) {
    if (skill.origin().isReadOnly()) {
      return List.of();
    }
    return new Loading(OtherHost.CODEX, launch.workspace())
        .namesakes(skill).stream()
            .filter(other -> !tree.real(other.file()).equals(tree.real(skill.file())))
            .toList();
  }

  @Override
  public Path file(Entry skill) {
    return file;
  }

  private String pathOf(Entry skill) {
    return JsonText.quoted(PathText.of(tree.real(skill.file())));
  }

  @Override
  public Optional<String> turnOff(Entry skill, Drafts drafts) {
    if (!state(skill).isOff()) {
      drafts.put(withEntry(drafts.of(file), skill));
    }
    return Optional.empty();
  }

  private Draft withEntry(Draft draft, Entry skill) {
    // No header can add to an inline table.
    Draft ready = draft.get(SKILLS).isPresent() ? draft.holding(ENTRIES, "[]") : draft;
    String entry = PATH + " = " + pathOf(skill) + "\n" + ENABLED + " = false";
    return ready.edited(ready.text().withItem(ENTRIES, entry));
  }

  @Override
  public Optional<String> turnOn(Entry skill, Drafts drafts) {
    Draft draft = drafts.of(file);
    List<Json> entries = entries(draft.values());
    boolean byName = false;
    for (int index : placesOf(entries, skill)) {
      Json entry = entries.get(index);
      if (!isOff(entry)) {
        break;
      }
      byName |= entry.keys().contains(NAME);
      List<String> path = ProvedText.item(ENTRIES, index);
      if (entry.keys().size() > 2 || draft.text().hasCommentIn(path)) {
        draft = draft.edited(draft.text().with(ProvedText.child(path, ENABLED), "true"));
        break;
      }
      draft = draft.edited(draft.text().without(path));
    }
    drafts.put(draft.tidied());
    return byName
        ? Optional.of("the entry went by name, so this holds for that name in every project")
        : Optional.empty();
  }

  /**
   * An entry by name may be meant for other projects too, so it stays, and one by path is added.
   */
  @Override
  public void follow(Entry old, Entry renamed, boolean nameIsShared, Drafts drafts) {
    Draft draft = drafts.of(file);
    List<Json> entries = entries(draft.values());
    List<Integer> places = placesOf(entries, old);
    if (places.isEmpty()) {
      // The rename itself has rewritten the path.
      return;
    }
    for (int index : places) {
      if (entries.get(index).keys().contains(PATH)) {
        List<String> path = ProvedText.child(ProvedText.item(ENTRIES, index), PATH);
        draft = draft.edited(draft.text().with(path, pathOf(renamed)));
      }
    }
    Json deciding = entries.get(places.get(0));
    boolean wasOffByOldName =
        isOff(deciding) && deciding.keys().contains(NAME) && !matches(deciding, renamed);
    drafts.put(wasOffByOldName ? withEntry(draft, renamed) : draft);
  }
}
