package mdm.host.claude;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.host.Budget;
import mdm.host.BudgetLimit;
import mdm.host.Catalogue;
import mdm.host.Conflict;
import mdm.host.Host;
import mdm.host.Usage;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Settings;
import mdm.library.Workspace;

/** What Claude Code makes of a set of skills. */
final class ClaudeCatalogue implements Catalogue {
  private final Host host;
  private final Workspace workspace;
  private final List<Entry> entries;
  private final SettingsFiles settings;
  private final boolean machineWide;
  private final Homes homes;
  private final Lazy<List<Conflict>> conflicts = new Lazy<>(() -> Precedence.in(this));
  private final Lazy<Map<Entry, Entry>> shadows = new Lazy<>(this::findShadows);

  ClaudeCatalogue(
      Host host,
      Workspace workspace,
      List<Entry> entries,
      SettingsFiles settings,
      boolean machineWide) {
    this.host = host;
    this.workspace = workspace;
    this.entries = entries;
    this.settings = settings;
    this.machineWide = machineWide;
    homes = new Homes(workspace);
  }

  @Override
  public Host host() {
    return host;
  }

  @Override
  public Workspace workspace() {
    return workspace;
  }

  @Override
  public List<Entry> entries() {
    return entries;
  }

  SettingsFiles settings() {
    return settings;
  }

  @Override
  public List<Conflict> conflicts() {
    return conflicts.get();
  }

  @Override
  public String plugin(Entry entry) {
    return entry.origin().scope() == Scope.PLUGIN
        ? entry.origin().prefix()
        : entry.isSkill() ? homes.of(entry).pluginName() : "";
  }

  @Override
  public String namespace(Entry entry) {
    if (!entry.origin().prefix().isEmpty()) {
      return entry.origin().prefix();
    }
    return machineWide && plugin(entry).isEmpty() ? "" : homes.of(entry).namespace().toString();
  }

  /** The name in the model's listing. */
  String command(Entry entry) {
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
        .filter(
            name -> entry.isSkill() && !name.isEmpty() && SkillNames.unloadable(name).isEmpty());
  }

  private static Mapping fields(Entry entry) {
    return Header.fields(entry.document());
  }

  /** The folder's name or the declared one, with or without the plugin. */
  @Override
  public List<String> names(Entry entry) {
    return Stream.concat(
            Stream.of(entry.name(), entry.qualifiedName(), command(entry)),
            declaredName(entry).stream())
        .distinct()
        .toList();
  }

  /** What the listing says of the entry, before any cut. */
  static String listingText(Entry entry) {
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

  @Override
  public BudgetLimit limit(Settings.BudgetTerms flags) {
    return ListingSize.of(this, flags);
  }

  @Override
  public Budget budget(List<Entry> listed, BudgetLimit limit, Usage usage) {
    return Listing.of(this, listed, limit, usage);
  }

  @Override
  public int cost(String name, Document skill) {
    return Header.isManualOnly(skill)
        ? 0
        : Listing.cost(
            name, Math.min(Facts.entryChars(), Words.length(skill.fields().text("description"))));
  }

  @Override
  public boolean isTooDeep(Entry entry) {
    if (!entry.isSkill()
        || PathText.parent(entry.folder()).endsWith(host.library())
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
  Optional<String> whyNotLoaded(Entry entry) {
    if (isTooDeep(entry)) {
      return Optional.of("nested too deep to load");
    }
    if (entry.isSkill() && !PathText.name(entry.file()).equals(DocType.SKILL_FILE)) {
      return Optional.of("its file is not named SKILL.md");
    }
    if (!plugin(entry).isEmpty() || entry.origin().kind() == Origin.Kind.SYNCED) {
      return Optional.empty();
    }
    if (SkillNames.isReserved(entry.name())
        || SkillNames.isReservedPrefix(fields(entry).text("name"))) {
      return Optional.of("its name is reserved");
    }
    return SkillNames.unloadable(entry.name()).map(fault -> "its name is not allowed");
  }

  @Override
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

  @Override
  public Optional<String> whyHidden(Entry entry) {
    return whyNotLoaded(entry)
        .or(
            () ->
                shadowedBy(entry)
                    .map(winner -> "shadowed by the " + winner.origin().describe() + " one"))
        .or(() -> whyUnlisted(entry));
  }

  private Optional<String> whyUnlisted(Entry entry) {
    String override = settings.override(entry);
    if (override.equals("off")) {
      return Optional.of("switched off in settings");
    }
    if (override.equals("user-invocable-only") || Header.isManualOnly(entry.document())) {
      return Optional.of("manual-only");
    }
    if (entry.origin().kind() == Origin.Kind.NESTED) {
      return Optional.of("loads with its folder");
    }
    return entry.isSkill() && hasPaths(entry)
        ? Optional.of("loads with its paths")
        : Optional.empty();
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
