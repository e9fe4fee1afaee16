package mdm.host.other;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.TextFile;
import mdm.document.yaml.Yaml;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/**
 * A host other than Claude Code, and where it looks. docs/other-hosts.md says which versions were
 * observed.
 */
public enum OtherHost {
  CODEX("Codex", ".agents .codex", ".agents .codex", 6, ".codex"),
  GEMINI("Gemini CLI", ".agents .gemini", ".agents .gemini", 1, ".gemini GEMINI.md"),
  OPENCODE(
      "OpenCode",
      ".agents .claude .opencode",
      ".agents .claude .opencode .config/opencode",
      16,
      ".opencode opencode.json opencode.jsonc"),
  COPILOT(
      "Copilot CLI",
      ".github .agents .claude",
      ".copilot .agents",
      16,
      ".github/copilot-instructions.md .github/skills .github/copilot"),
  CURSOR(
      "Cursor", ".agents .cursor .claude .codex", ".agents .cursor .claude .codex", 16, ".cursor");

  private final String title;
  private final String projectFolders;
  private final String userFolders;
  private final int depth;
  private final String signs;

  OtherHost(String title, String projectFolders, String userFolders, int depth, String signs) {
    this.title = title;
    this.projectFolders = projectFolders;
    this.userFolders = userFolders;
    this.depth = depth;
    this.signs = signs;
  }

  public String title() {
    return title;
  }

  public String id() {
    return Words.id(this);
  }

  /** The name by which its settings know the skill. */
  public String nameOf(Entry skill) {
    String name = new Headers(skill).name();
    return switch (this) {
      case GEMINI -> name.replaceAll("[:\\\\/<>*?\"|]", "-");
      case COPILOT -> name.replace(' ', '-');
      default -> name;
    };
  }

  /**
   * Those named on the command line, else in the settings, else those that the project shows signs
   * of using.
   */
  public static List<OtherHost> inUse(Workspace workspace, List<String> named) {
    List<String> chosen = named.isEmpty() ? workspace.settings().hosts() : named;
    List<OtherHost> hosts = new ArrayList<>();
    for (OtherHost host : values()) {
      if (chosen.isEmpty() ? host.isSignedIn(workspace) : chosen.contains(host.id())) {
        hosts.add(host);
      }
    }
    return hosts;
  }

  /** Whether those in use were named, and not inferred from the project's files. */
  public static boolean areNamed(Workspace workspace, List<String> named) {
    return !named.isEmpty() || !workspace.settings().hosts().isEmpty();
  }

  /** Those that skip the skill for a fault of this kind in its file, wherever it lies. */
  public static List<OtherHost> skipping(Entry skill, Miss.Kind fault) {
    return skipping(new Headers(skill), fault);
  }

  /** Those that skip any skill of this name. */
  public static List<OtherHost> skippingName(String name) {
    TextFile sound = TextFile.of("---\nname: " + Yaml.quoted(name) + "\ndescription: Any\n---\n");
    Document skill = new Document(Path.of(DocType.SKILL_FILE), sound);
    return skipping(new Headers(name, skill), Miss.Kind.NAME_FORM);
  }

  private static List<OtherHost> skipping(Headers headers, Miss.Kind fault) {
    return Stream.of(values())
        .filter(host -> headers.missesIn(host).stream().anyMatch(miss -> miss.kind() == fault))
        .toList();
  }

  /** Those that load only one of the skills that share a name. */
  public static List<OtherHost> keepingOneOfAName() {
    return List.of(GEMINI, OPENCODE, COPILOT);
  }

  /** "Codex skips", or "Codex and Cursor skip". */
  public static String doing(List<OtherHost> hosts, String verb) {
    String titles = Words.all(hosts.stream().map(OtherHost::title).toList());
    return titles + " " + verb + (hosts.size() == 1 ? "s" : "");
  }

  private boolean isSignedIn(Workspace workspace) {
    for (String sign : signs.split(" ")) {
      if (workspace.tree().exists(workspace.root().resolve(sign))) {
        return true;
      }
    }
    return false;
  }

  /** The folders of skills that it reads, the strongest first. Gemini CLI looks no higher up. */
  List<Path> folders(Workspace workspace, Start start) {
    if (start.scope() == Scope.PERSONAL) {
      return Stream.of(userFolders.split(" "))
          .map(name -> movedHome(workspace, name).orElse(start.folder().resolve(name)))
          .map(folder -> folder.resolve("skills"))
          .toList();
    }
    List<Path> bases = this == GEMINI ? List.of(start.folder()) : start.upwards(workspace);
    return Stream.of(projectFolders.split(" "))
        .flatMap(name -> bases.stream().map(base -> base.resolve(name).resolve("skills")))
        .toList();
  }

  private Optional<Path> movedHome(Workspace workspace, String name) {
    return this == CODEX && name.equals(".codex")
        ? workspace.environment().path("CODEX_HOME")
        : Optional.empty();
  }

  int depth() {
    return depth;
  }

  boolean entersSkills() {
    return this == CODEX || this == OPENCODE || this == CURSOR;
  }

  boolean honoursManualOnly() {
    return this == COPILOT || this == CURSOR;
  }
}
