package mdm.host;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdm.document.Document;
import mdm.document.YamlValue;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Names;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Workspace;

/**
 * A set of skills with what the host makes of each: its command, its text, and whether it shows.
 */
public final class Catalogue {
  private final Workspace workspace;
  private final List<Entry> entries;
  private final HostSettings settings;
  private final boolean machineWide;
  private final Homes homes;
  private final Lazy<List<Conflict>> conflicts = new Lazy<>(() -> Conflicts.in(this));
  private final Lazy<Map<Entry, Entry>> shadows = new Lazy<>(this::findShadows);

  private Catalogue(
      Workspace workspace, List<Entry> entries, HostSettings settings, boolean machineWide) {
    this.workspace = workspace;
    this.entries = entries;
    this.settings = settings;
    this.machineWide = machineWide;
    homes = new Homes(workspace);
  }

  /** Every scope, as on this machine. */
  public static Catalogue ofAllScopes(Workspace workspace) {
    HostSettings settings = HostSettings.all(workspace);
    return new Catalogue(workspace, Scopes.discover(workspace, settings), settings, true);
  }

  /** These skills alone, with an answer that is the same on every machine. */
  public static Catalogue of(Workspace workspace, List<Entry> skills) {
    return new Catalogue(workspace, skills, HostSettings.shared(workspace), false);
  }

  /** These skills alone, under this machine's settings. */
  public static Catalogue onThisMachine(Workspace workspace, List<Entry> skills) {
    return new Catalogue(workspace, skills, HostSettings.all(workspace), false);
  }

  public Workspace workspace() {
    return workspace;
  }

  public List<Entry> entries() {
    return entries;
  }

  public HostSettings settings() {
    return settings;
  }

  public List<Conflict> conflicts() {
    return conflicts.get();
  }

  /**
   * The plugin that an entry belongs to, whether installed or a source in the library; else empty.
   */
  public String plugin(Entry entry) {
    return entry.origin().scope() == Scope.PLUGIN
        ? entry.origin().prefix()
        : entry.isSkill() ? homes.of(entry).pluginName() : "";
  }

  /** Names clash only within one namespace. All of a machine's own scopes share one. */
  public String namespace(Entry entry) {
    if (!entry.origin().prefix().isEmpty()) {
      return entry.origin().prefix();
    }
    return machineWide && plugin(entry).isEmpty() ? "" : homes.of(entry).namespace().toString();
  }

  /** The name in the model's listing. */
  public String command(Entry entry) {
    String plugin = plugin(entry);
    if (plugin.isEmpty()) {
      return entry.origin().kind() == Origin.Kind.NESTED ? entry.name() : entry.qualifiedName();
    }
    String own = declaredName(entry).orElse(entry.name());
    return own.startsWith(plugin + ":") ? own : plugin + ":" + own;
  }

  /** The {@code name} field, where the host honours it. */
  static Optional<String> declaredName(Entry entry) {
    return Optional.of(fields(entry).text("name"))
        .filter(name -> entry.isSkill() && !name.isEmpty() && Names.unloadable(name).isEmpty());
  }

  private static YamlValue.Mapping fields(Entry entry) {
    return entry.document().frontmatter().isReadByHost()
        ? entry.document().fields()
        : YamlValue.Mapping.EMPTY;
  }

  /** What the listing says of the entry, before any cut. */
  public static String listingText(Entry entry) {
    Document document = entry.document();
    String description = fields(entry).text("description").strip();
    if (description.isEmpty()) {
      description =
          document
              .body()
              .of(document.text())
              .lines()
              .map(String::strip)
              .filter(line -> !line.isEmpty())
              .findFirst()
              .orElse("");
    }
    String when = fields(entry).text("when_to_use").strip();
    return when.isEmpty() ? description : description + " - " + when;
  }

  public static boolean isManualOnly(Entry entry) {
    return fields(entry).flag("disable-model-invocation", false);
  }

  /** Whether the entry lies deeper than the one level that the host reads. */
  public boolean isTooDeep(Entry entry) {
    if (!entry.isSkill()
        || entry.origin().kind() == Origin.Kind.SYNCED
        || !plugin(entry).isEmpty()) {
      return false;
    }
    Path personal = workspace.personalLibrary();
    return PathText.upwards(PathText.parent(entry.folder())).stream()
        .filter(folder -> folder.endsWith(".claude/skills") || folder.equals(personal))
        .findFirst()
        .filter(
            skills ->
                !skills.equals(PathText.parent(entry.folder()))
                    && entry.aliases().stream()
                        .noneMatch(alias -> PathText.parent(PathText.parent(alias)).equals(skills)))
        .isPresent();
  }

  /** Why the host does not load the entry at all. */
  public Optional<String> whyNotLoaded(Entry entry) {
    boolean local = plugin(entry).isEmpty() && entry.origin().kind() != Origin.Kind.SYNCED;
    String declared = fields(entry).text("name");
    return Optional.ofNullable(
        isTooDeep(entry)
            ? "nested too deep to load"
            : entry.isSkill() && !PathText.name(entry.file()).equals(DocType.SKILL_FILE)
                ? "its file is not named SKILL.md"
                : local
                        && (Names.isReserved(entry.name())
                            || (Names.isReserved(declared) && !declared.equalsIgnoreCase("synced")))
                    ? "its name is reserved"
                    : local && Names.unloadable(entry.name()).isPresent()
                        ? "its name is not allowed"
                        : null);
  }

  public Optional<Entry> shadowedBy(Entry entry) {
    return Optional.ofNullable(shadows.get().get(entry));
  }

  private Map<Entry, Entry> findShadows() {
    Map<Entry, Entry> winners = new HashMap<>();
    for (Conflict conflict : conflicts()) {
      Entry winner = conflict.winner();
      if (winner != null && conflict.kind().unreachable()) {
        conflict.losers().forEach(loser -> winners.put(loser, winner));
      }
    }
    return winners;
  }

  /** Why the model is not told of the entry, so that it costs nothing. */
  public Optional<String> whyHidden(Entry entry) {
    String override = settings.override(entry);
    return whyNotLoaded(entry)
        .or(
            () ->
                shadowedBy(entry)
                    .map(winner -> "shadowed by the " + winner.origin().describe() + " one"))
        .or(
            () ->
                Optional.ofNullable(
                    override.equals("off")
                        ? "switched off in settings"
                        : override.equals("user-invocable-only") || isManualOnly(entry)
                            ? "manual-only"
                            : entry.origin().kind() == Origin.Kind.NESTED
                                ? "loads with its folder"
                                : entry.isSkill() && hasPaths(entry)
                                    ? "loads with its paths"
                                    : null));
  }

  private static boolean hasPaths(Entry entry) {
    return fields(entry)
        .field("paths")
        .map(YamlValue.Field::value)
        .filter(
            value ->
                value instanceof YamlValue.Sequence list
                    ? !list.items().isEmpty()
                    : !fields(entry).text("paths").isBlank())
        .isPresent();
  }
}
