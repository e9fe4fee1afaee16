package mdm.host.claude;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.LocaleOrder;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Sequence;
import mdm.host.Budget;
import mdm.host.BudgetLimit;
import mdm.host.Catalogue;
import mdm.host.Conflict;
import mdm.host.Host;
import mdm.host.Overrides;
import mdm.host.Reading;
import mdm.host.Usage;
import mdm.host.claude.text.Header;
import mdm.host.claude.text.Script;
import mdm.host.claude.text.Shown;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Workspace;

/** What Claude Code makes of a set of skills. */
final class ClaudeCatalogue implements Catalogue {
  private final Host host;
  private final Workspace workspace;
  private final List<Entry> entries;
  private final SettingsFiles settings;
  private final boolean machineWide;
  private final Homes homes;
  private final Path projectLibrary;
  private final Path personalLibrary;
  private final Lazy<Map<String, Integer>> groups = new Lazy<>(this::numberGroups);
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
    projectLibrary = Path.of(host.library());
    personalLibrary = workspace.personalLibrary();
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
    if (entry.origin().scope() == Scope.PLUGIN) {
      return entry.origin().prefix();
    }
    // Directly in one of the host's folders, even a plugin's own SKILL.md is a plain skill.
    return entry.isSkill() && !isInHostLibrary(entry) ? homes.of(entry).pluginName() : "";
  }

  Optional<Path> pluginRoot(Entry entry) {
    return plugin(entry).isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(homes.of(entry).plugin())
            .or(() -> Optional.of(PathText.parent(PathText.parent(entry.root()))));
  }

  private boolean isHostLibrary(Path folder) {
    return folder.endsWith(projectLibrary) || folder.equals(personalLibrary);
  }

  boolean isInHostLibrary(Entry entry) {
    return isHostLibrary(PathText.parent(entry.folder()));
  }

  boolean isMachineWide() {
    return machineWide;
  }

  /**
   * Whether it belongs to a plugin or a project that no session loads along with all the others.
   */
  boolean isListedApart(Entry entry) {
    return entry.origin().prefix().isEmpty() && !namespace(entry).isEmpty();
  }

  List<Budget.Other> companions(List<Entry> listed) {
    return Companions.of(this, listed);
  }

  Position position(Entry entry) {
    boolean own = plugin(entry).isEmpty();
    if (entry.isSkill()) {
      return new Position(
          own ? Position.Part.SKILLS : Position.Part.PLUGIN_SKILLS,
          groups.get().getOrDefault(group(entry), 0),
          command(entry));
    }
    return own
        ? new Position(Position.Part.COMMANDS, 0, command(entry))
        : new Position(
            Position.Part.PLUGIN_COMMANDS,
            groups.get().getOrDefault(group(entry), 0),
            command(entry));
  }

  private String group(Entry entry) {
    return plugin(entry).isEmpty() ? PathText.parent(entry.folder()).toString() : plugin(entry);
  }

  private Map<String, Integer> numberGroups() {
    Map<String, Integer> numbers = new HashMap<>();
    entries.forEach(entry -> numbers.putIfAbsent(group(entry), numbers.size()));
    return numbers;
  }

  @Override
  public String namespace(Entry entry) {
    if (!entry.origin().prefix().isEmpty()) {
      return entry.origin().prefix();
    }
    return machineWide && plugin(entry).isEmpty() ? "" : homes.of(entry).namespace().toString();
  }

  @Override
  public String command(Entry entry) {
    String plugin = plugin(entry);
    if (plugin.isEmpty()) {
      return entry.origin().prefix().isEmpty() || entry.origin().kind() == Origin.Kind.NESTED
          ? firstName(entry)
          : entry.qualifiedName();
    }
    // A plugin's own folder is often named after its version.
    boolean atRoot = entry.isSkill() && pluginRoot(entry).equals(Optional.of(entry.folder()));
    return qualified(
        plugin,
        atRoot
            ? declaredName(entry).orElse(entry.name())
            : entry.isSkill() ? entry.name().replaceAll("[^A-Za-z0-9_-]", "-") : entry.name());
  }

  /** Of several links to one skill in one folder, the host keeps the first. */
  private static String firstName(Entry entry) {
    String first = entry.name();
    for (Path alias : entry.aliases()) {
      String name = PathText.name(PathText.parent(alias));
      if (entry.hasFolder()
          && entry.folder().resolveSibling(name).equals(PathText.parent(alias))
          && LocaleOrder.compare(name, first) < 0) {
        first = name;
      }
    }
    return first;
  }

  private static String qualified(String plugin, String name) {
    return name.startsWith(plugin + ":") ? name : plugin + ":" + name;
  }

  /** The second name that it asks for. */
  Optional<String> alias(Entry entry) {
    String plugin = plugin(entry);
    String folders =
        entry.isSkill() ? "" : entry.name().substring(0, entry.name().lastIndexOf(':') + 1);
    return declaredName(entry)
        .map(name -> plugin.isEmpty() ? name : qualified(plugin, folders + name))
        .filter(alias -> !alias.equals(command(entry)));
  }

  /** The {@code name} field, where the host honours it. */
  Optional<String> declaredName(Entry entry) {
    return reading(entry)
        .fields()
        .field("name")
        .map(field -> Script.text(field.value()))
        .filter(name -> (entry.isSkill() || !plugin(entry).isEmpty()) && SkillNames.isAlias(name));
  }

  private Reading reading(Entry entry) {
    return host.read(entry.document());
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
  String text(Entry entry) {
    Reading reading = reading(entry);
    return !entry.isSkill()
            && reading.description().isEmpty()
            && reading.shown().equals(Header.NO_TEXT)
        ? "Custom command"
        : reading.shown();
  }

  String override(Entry entry) {
    return choice(entry).map(Overrides.Choice::level).orElse("on");
  }

  @Override
  public Optional<Overrides.Choice> choice(Entry entry) {
    return plugin(entry).isEmpty() ? settings.overrides().of(command(entry)) : Optional.empty();
  }

  @Override
  public BudgetLimit limit(BudgetLimit.Terms terms) {
    return ListingSize.of(settings, terms);
  }

  @Override
  public String smallModel() {
    return Facts.text("model.small");
  }

  @Override
  public int entryChars() {
    return settings.entryChars();
  }

  @Override
  public Budget budget(List<Entry> listed, BudgetLimit limit, Usage usage) {
    return Listing.of(this, listed, limit, usage);
  }

  @Override
  public int cost(String name, Document skill) {
    Reading reading = host.read(skill);
    return reading.manualOnly()
        ? 0
        : Budget.cost(Shown.width(name), Shown.width(Shown.cut(reading.shown(), entryChars())));
  }

  @Override
  public boolean isTooDeep(Entry entry) {
    if (!entry.isSkill()
        || isInHostLibrary(entry)
        || entry.origin().kind() == Origin.Kind.SYNCED
        || !plugin(entry).isEmpty()) {
      return false;
    }
    return PathText.upwards(PathText.parent(entry.folder())).stream()
        .filter(this::isHostLibrary)
        .findFirst()
        .filter(
            skills ->
                entry.aliases().stream()
                    .noneMatch(alias -> PathText.parent(PathText.parent(alias)).endsWith("skills")))
        .isPresent();
  }

  @Override
  public Optional<String> whyNotLoaded(Entry entry) {
    if (isTooDeep(entry)) {
      return Optional.of("nested too deep to load");
    }
    if (entry.isSkill() && !PathText.name(entry.file()).equals(DocType.SKILL_FILE)) {
      return Optional.of("its file is not named SKILL.md");
    }
    if (isHostLibrary(entry.folder()) && entry.isSkill()) {
      return Optional.of("it has no folder of its own");
    }
    if (entry.document().isLargerThan(host.largestFile())) {
      return Optional.of("its file is too large");
    }
    if (!plugin(entry).isEmpty() || entry.origin().kind() == Origin.Kind.SYNCED) {
      return Optional.empty();
    }
    if (SkillNames.isReserved(entry.name())
        || SkillNames.isReservedPrefix(reading(entry).fields().text("name"))) {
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
      if (winner != null && conflict.unreachable()) {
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
                    .filter(winner -> whyUnlisted(winner).isEmpty())
                    .map(winner -> "shadowed by the " + winner.origin().describe() + " one"))
        .or(() -> whyUnlisted(entry));
  }

  private Optional<String> whyUnlisted(Entry entry) {
    String override = override(entry);
    if (override.equals("off")) {
      return Optional.of("switched off in settings");
    }
    if (override.equals("user-invocable-only") || reading(entry).manualOnly()) {
      return Optional.of("manual-only");
    }
    if (entry.origin().kind() == Origin.Kind.NESTED) {
      return Optional.of("loads with its folder");
    }
    if (!plugin(entry).isEmpty()
        && reading(entry).description().isEmpty()
        && reading(entry).fields().text("when_to_use").isEmpty()) {
      return Optional.of("a plugin lists nothing without a description");
    }
    return waitsForPaths(entry) ? Optional.of("loads with its paths") : Optional.empty();
  }

  boolean isLoadedAtStart(Entry entry) {
    return whyNotLoaded(entry).isEmpty()
        && entry.origin().kind() != Origin.Kind.NESTED
        && !waitsForPaths(entry);
  }

  /** Patterns that match everything hold nothing back, and a plugin's are not heeded. */
  private boolean waitsForPaths(Entry entry) {
    YamlValue paths = reading(entry).fields().field("paths").map(Field::value).orElse(null);
    return paths != null
        && entry.isSkill()
        && plugin(entry).isEmpty()
        && (paths instanceof Sequence list ? list.items() : List.of(paths))
            .stream()
                .filter(Script::isString)
                .flatMap(patterns -> Stream.of(Script.text(patterns).split("[,{}]")))
                .map(pattern -> Script.trim(pattern).replaceFirst("/\\*\\*$", ""))
                .anyMatch(pattern -> !pattern.isEmpty() && !pattern.equals("**"));
  }
}
