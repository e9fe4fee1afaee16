package mdm.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import mdm.check.Checker;
import mdm.check.RuleChoice;
import mdm.check.rule.Finding;
import mdm.check.rule.Profile;
import mdm.check.rule.Severity;
import mdm.git.Histories;
import mdm.host.Catalogue;
import mdm.host.View;
import mdm.io.Cache;
import mdm.io.FileTree;
import mdm.io.Hashes;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.library.pages.Pages;
import org.jspecify.annotations.Nullable;

/** Chooses the findings that the model is told of at an event. It writes only in the cache. */
public final class Watcher {
  private static final long MOST_BYTES_OF_SESSIONS = 16 << 20;
  private static final Set<String> MANIFESTS =
      Set.of("plugin.json", "marketplace.json", "hooks.json", "settings.json");

  private final View view;
  private final Workspace workspace;
  private final FileTree tree;
  private final Path repository;
  private final Histories histories;
  private final Event event;

  public Watcher(View view, Path repository, Histories histories, Event event) {
    this.view = view;
    this.repository = repository;
    this.histories = histories;
    this.event = event;
    workspace = view.workspace();
    tree = workspace.tree();
  }

  /** Whether the event can be left without opening the project. Most writes are of source. */
  public static boolean passesOver(Event event, FileTree tree) {
    if (event.kind() != Event.Kind.FILE_WRITTEN) {
      return event.kind() == Event.Kind.OTHER;
    }
    Path file = Path.of(event.subject());
    String name = PathText.name(file);
    boolean isInASkill =
        PathText.upwards(file).stream()
            .anyMatch(folder -> tree.isFile(folder.resolve(DocType.SKILL_FILE)));
    return !Pages.isPage(name) && !MANIFESTS.contains(name) && !isInASkill;
  }

  /** The errors come first. */
  public List<Finding> findings() {
    List<Finding> found =
        switch (event.kind()) {
          case SESSION_STARTED -> begin();
          case FILE_WRITTEN, COMMAND_RAN -> news(Session.Mark.TOLD_AFTER_TOOL, Severity.WARNING);
          case TURN_ENDED -> news(Session.Mark.TOLD_AT_END, Severity.ERROR);
          case SKILL_INVOKED -> invokedPage().map(this::staleReferences).orElse(List.of());
          case OTHER -> List.of();
        };
    return found.stream().sorted(Comparator.comparing(Finding::severity)).toList();
  }

  /** The host also says so when a session is resumed or compacted, and then the record stays. */
  private List<Finding> begin() {
    String branch = branch();
    update(
        session -> {
          if (!session.knows(branch)) {
            session.inherit(branch, faults(validate(null)));
          }
        });
    Cache.trim(PathText.parent(record()), MOST_BYTES_OF_SESSIONS);
    return List.of();
  }

  private List<Finding> news(Session.Mark mark, Severity least) {
    String branch = branch();
    List<Finding> all = validate(null);
    List<Finding> grave = atLeast(least, all);
    Set<Fault> news = new HashSet<>();
    update(
        session -> {
          if (!session.knows(branch)) {
            session.inherit(branch, committed(all));
          }
          news.addAll(session.claim(mark, faults(grave), this::isGone));
        });
    return grave.stream().filter(finding -> news.contains(Fault.of(workspace, finding))).toList();
  }

  private Set<Fault> committed(List<Finding> all) {
    Set<Fault> faults = new HashSet<>(faults(all));
    if (!faults.isEmpty()) {
      faults(validate("HEAD")).forEach(faults::remove);
    }
    return faults;
  }

  private boolean isGone(String file) {
    return !tree.exists(workspace.root().resolve(file));
  }

  /** The skill that the host loads under exactly that name, or else the project's command. */
  private Optional<Path> invokedPage() {
    Catalogue catalogue = view.everything();
    Optional<Entry> skill =
        catalogue.entries().stream()
            .filter(entry -> entry.isSkill() && catalogue.names(entry).contains(event.subject()))
            .filter(entry -> catalogue.shadowedBy(entry).isEmpty())
            .findFirst();
    if (skill.isPresent()) {
      return skill.filter(entry -> !entry.origin().isReadOnly()).map(Entry::root);
    }
    Path commands = workspace.root().resolve(workspace.host().folder()).resolve("commands");
    return Optional.of(commands.resolve(event.subject().replace(':', '/') + ".md").normalize())
        .filter(file -> file.startsWith(commands) && tree.isFile(file));
  }

  private List<Finding> staleReferences(Path page) {
    return atLeast(
        Severity.WARNING, checker(List.of(page.toString()), null).citations().findings());
  }

  private List<Finding> validate(@Nullable String since) {
    return atLeast(Severity.WARNING, checker(List.of(), since).validate().findings());
  }

  private Checker checker(List<String> targets, @Nullable String since) {
    RuleChoice usual = new RuleChoice(List.of(), List.of(), List.of());
    Profile profile = Profile.of(workspace.settings());
    return new Checker(new Checker.Request(view, targets, profile, since, true, usual), histories);
  }

  private static List<Finding> atLeast(Severity least, List<Finding> findings) {
    return findings.stream().filter(finding -> finding.severity().compareTo(least) <= 0).toList();
  }

  private List<Fault> faults(List<Finding> findings) {
    return findings.stream().map(finding -> Fault.of(workspace, finding)).toList();
  }

  /** On no branch, as in a rebase, each commit counts as one. */
  private String branch() {
    try {
      return new String(
          tree.read(tree.gitFolder(repository).resolve("HEAD"), Limits.SKILL_BYTES), UTF_8);
    } catch (IOException unreadable) {
      return "";
    }
  }

  private Path record() {
    return workspace
        .environment()
        .cacheFolder()
        .resolve("sessions")
        .resolve(Hashes.of(workspace.root() + "\n" + event.session()));
  }

  private void update(Consumer<Session> change) {
    Cache.update(
        record(),
        stored -> {
          Session session = Session.read(stored);
          change.accept(session);
          return session.bytes();
        });
  }
}
