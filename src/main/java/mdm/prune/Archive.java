package mdm.prune;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.TextFile;
import mdm.git.status.GitStatus;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Lazy;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Discovery;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.library.lock.ForcedFiles;
import mdm.library.lock.InstalledSkills;
import mdm.library.lock.Provenance;

/** Where pruned skills go. Each lies, just as it was, in a dated folder beside a record of why. */
public final class Archive {
  private static final String RECORD = "archived.json";
  private static final String IGNORE_FILE = ".gitignore";
  private static final String IGNORE_HEADING =
      "# Git ignored these where they were.\n/.gitignore\n";
  private static final String KEPT = "kept.json";

  /**
   * One archived entry.
   *
   * @param from where it was, from the folder that holds the archive
   */
  public record Item(Path folder, String name, String from, Instant time, String reason) {
    public String id() {
      return PathText.name(folder);
    }
  }

  private final Workspace workspace;
  private final FileTree tree;
  private final Path folder;

  /**
   * The archive that serves {@code path}: the personal one for personal skills, else the project's.
   */
  public Archive(Workspace workspace, Path path) {
    this.workspace = workspace;
    tree = workspace.tree();
    folder =
        workspace.originOf(path).scope() == Scope.PERSONAL
            ? workspace.host().personalFolder(workspace.environment()).resolve(Discovery.ARCHIVE)
            : workspace.root().resolve(workspace.host().folder()).resolve(Discovery.ARCHIVE);
  }

  public Path folder() {
    return folder;
  }

  /** A plan that may move things between these places and their archives. */
  static Plan plan(Workspace workspace, List<Entry> entries) {
    return workspace.plan(
        entries.stream()
            .flatMap(
                entry ->
                    Stream.of(
                        PathText.parent(entry.root()),
                        PathText.parent(new Archive(workspace, entry.file()).folder)))
            .distinct()
            .toArray(Path[]::new));
  }

  /**
   * Adds the move to the plan, and returns where the entry goes. Of a link, only the link moves.
   */
  Path add(Plan plan, Entry entry, String reason, Optional<Provenance> provenance) {
    Path place = reserve(plan, entry.writable().name(), entry.root(), reason, provenance);
    if (!tree.isLink(entry.root())) {
      keepIgnored(plan, entry.root(), place);
      ForcedFiles.warn(workspace, entry.root(), place.resolve(PathText.name(entry.root())));
    }
    plan.move(entry.root(), place.resolve(PathText.name(entry.root())));
    return place;
  }

  /** Adds a dated folder and its record to the plan. The caller puts the entry in that folder. */
  public Path reserve(
      Plan plan, String name, Path from, String reason, Optional<Provenance> provenance) {
    Instant now = workspace.environment().now();
    String base = Window.day(now) + "-" + name.replace(':', '-');
    Path place =
        Stream.iterate(1, n -> n + 1)
            .map(n -> folder.resolve(n == 1 ? base : base + "-" + n))
            .filter(free -> !tree.isTaken(free) && !plan.touches(tree.real(free)))
            .findFirst()
            .orElseThrow();
    Json record =
        Json.versioned()
            .put("name", name)
            .put("from", PathText.relative(PathText.parent(folder), from))
            .put("archived", now.toString())
            .put("reason", reason);
    provenance.ifPresent(known -> known.addTo(record));
    plan.create(place.resolve(RECORD), record.pretty().getBytes(UTF_8));
    return place;
  }

  /**
   * What git ignores in a skill, such as its .env, must not be offered for a commit from the
   * archive.
   */
  public void keepIgnored(Plan plan, Path skill, Path place) {
    Path from = tree.real(skill);
    Path to = tree.real(place).resolve(PathText.name(skill));
    GitStatus git = new GitStatus(tree, workspace.environment());
    List<String> exposed =
        contentsOf(from).stream()
            .filter(file -> git.ignores(file) && !git.tracks(file))
            .filter(file -> !git.ignores(to.resolve(from.relativize(file))))
            .map(file -> PathText.relative(PathText.parent(from), file))
            .toList();
    if (exposed.isEmpty()) {
      return;
    }
    boolean isAllIgnored =
        !tree.isFolder(from) || exposed.contains(PathText.name(from) + "/" + DocType.SKILL_FILE);
    String rules =
        isAllIgnored
            ? "*\n"
            : exposed.stream()
                .map(path -> "/" + path.replaceAll("[\\\\*?\\[ ]", "\\\\$0") + "\n")
                .collect(joining());
    plan.create(place.resolve(IGNORE_FILE), (IGNORE_HEADING + rules).getBytes(UTF_8));
  }

  /** A folder that a tool filled, such as node_modules, stands for all that is in it. */
  private List<Path> contentsOf(Path path) {
    if (!tree.isFolder(path) || tree.isLink(path) || tree.isMachineMade(path)) {
      return List.of(path);
    }
    return tree.list(path).stream()
        .flatMap(name -> contentsOf(path.resolve(name)).stream())
        .toList();
  }

  /** The newest first. */
  public List<Item> items() {
    List<Item> items = new ArrayList<>();
    for (String name : tree.list(folder)) {
      Path record = folder.resolve(name).resolve(RECORD);
      if (tree.isFile(record)) {
        Json json =
            TextFile.readStored(
                tree, record, "restore it from git, or move the skill beside it back by hand");
        try {
          items.add(
              new Item(
                  folder.resolve(name),
                  json.string("name").orElse(name),
                  json.string("from").orElse(""),
                  Instant.parse(json.string("archived").orElse("")),
                  json.string("reason").orElse("")));
        } catch (DateTimeException e) {
          throw new Refusal(
              "cannot read " + record + ": 'archived' is not a time",
              "write it as 2026-09-30T12:00:00Z",
              e);
        }
      }
    }
    items.sort(Comparator.comparing(Item::time).reversed());
    return items;
  }

  /** By its dated id, or else the newest of that name. */
  public Item find(String typed) {
    List<Item> items = items();
    return items.stream()
        .filter(item -> item.id().equals(typed))
        .findFirst()
        .or(() -> items.stream().filter(item -> item.name().equals(typed)).findFirst())
        .orElseThrow(
            () ->
                new Refusal(
                    "the archive holds nothing named '" + typed + "'",
                    Words.suggest(
                        typed,
                        items.stream().map(Item::name).toList(),
                        "list it with: mdm restore")));
  }

  public Path placeOf(Item item) {
    return workspace.environment().resolve(PathText.parent(folder), item.from());
  }

  public Plan restore(List<Item> items) {
    // A record may come with a clone, so it has a say only over its own tier.
    Path tier = PathText.parent(folder);
    boolean personal = tier.equals(PathText.parent(workspace.personalLibrary()));
    Plan plan =
        new Plan(
            tree,
            personal
                ? List.of(tier, workspace.personalLibrary())
                : List.of(workspace.root(), tier, workspace.projectLibrary()));
    for (Item item : items) {
      Path place = placeOf(item);
      if (tree.isFolder(place) && tree.list(place).stream().noneMatch(PathText::isMarkdown)) {
        throw new Refusal(
            workspace.display(place)
                + " is in the way, and holds only leftovers: "
                + Words.some(tree.list(place), 5),
            "move that folder aside, restore, and then put back what you need of it");
      }
      if (tree.isTaken(place)) {
        throw new Refusal(
            workspace.display(place) + " exists again, and restoring would overwrite it",
            "rename or archive that one first");
      }
      ForcedFiles.warn(workspace, item.folder().resolve(PathText.name(place)), place);
      try {
        plan.move(item.folder().resolve(PathText.name(place)), place)
            .delete(
                item.folder().resolve(RECORD),
                tree.read(item.folder().resolve(RECORD), Limits.JSON_BYTES))
            .removeIfEmpty(item.folder());
        Path ignoreFile = item.folder().resolve(IGNORE_FILE);
        Document rules = Document.read(tree, ignoreFile, Limits.SKILL_BYTES);
        if (rules.text().startsWith(IGNORE_HEADING)) {
          plan.delete(ignoreFile, rules.file().bytes());
        }
      } catch (IOException e) {
        throw Refusal.of("cannot read the record in " + workspace.display(item.folder()), e);
      }
    }
    return Plan.merge(
        tree,
        List.of(
            plan.removeIfEmpty(folder), relock(items, personal ? Scope.PERSONAL : Scope.PROJECT)));
  }

  /** A skill that came from git follows its source again. */
  private Plan relock(List<Item> items, Scope scope) {
    Lazy<InstalledSkills> installed = new Lazy<>(() -> new InstalledSkills(workspace, scope));
    for (Item item : items) {
      Path file = item.folder().resolve(RECORD);
      Path place = placeOf(item);
      Provenance.in(
              TextFile.readStored(tree, file, "restore it from git"),
              PathText.name(place),
              workspace.display(file))
          .ifPresent(provenance -> installed.get().restore(place, provenance));
    }
    return installed.peek().map(InstalledSkills::save).orElseGet(() -> new Plan(tree, folder));
  }

  /** The day until which each skill that someone chose to keep is not asked about. */
  Map<String, LocalDate> kept() {
    Map<String, LocalDate> days = new TreeMap<>();
    if (tree.isTaken(folder.resolve(KEPT))) {
      Json until =
          TextFile.readStored(
                  tree,
                  folder.resolve(KEPT),
                  "restore it from git, or delete it to be asked about those skills again")
              .child("until");
      try {
        until
            .keys()
            .forEach(name -> days.put(name, LocalDate.parse(until.string(name).orElse(""))));
      } catch (DateTimeException e) {
        throw new Refusal(
            "cannot read " + folder.resolve(KEPT) + ": " + e.getMessage(),
            "write each date as 2026-09-30",
            e);
      }
    }
    return days;
  }

  /** Remembers the choice for one more period. */
  public Plan keep(List<Entry> skills, Window window) {
    Map<String, LocalDate> days = kept();
    skills.forEach(
        skill -> days.put(skill.name(), Window.day(window.end()).plusDays(window.days())));
    Json until = Json.object();
    days.forEach((name, day) -> until.put(name, day.toString()));
    return workspace
        .plan(PathText.parent(folder))
        .write(
            folder.resolve(KEPT),
            Json.versioned().putObject("until", until).pretty().getBytes(UTF_8));
  }
}
