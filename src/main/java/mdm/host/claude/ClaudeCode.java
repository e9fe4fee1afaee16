package mdm.host.claude;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import mdm.document.Document;
import mdm.host.Catalogue;
import mdm.host.Expansion;
import mdm.host.Host;
import mdm.host.Overrides;
import mdm.host.Reading;
import mdm.host.Usage;
import mdm.host.agent.Agent;
import mdm.host.claude.text.Expansions;
import mdm.host.claude.text.Header;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;

/** Claude Code. */
public final class ClaudeCode implements Host {
  private final Map<Document, Reading> readings = Collections.synchronizedMap(new WeakHashMap<>());

  @Override
  public String folder() {
    return Folders.OWN;
  }

  @Override
  public Path personalFolder(Environment environment) {
    return Folders.personal(environment);
  }

  @Override
  public Path managedLibrary(Environment environment) {
    return Folders.managed(environment).resolve(library());
  }

  @Override
  public Path pluginFolder(Environment environment) {
    return Folders.plugins(environment);
  }

  @Override
  public boolean maintains(FileTree tree, Path folder) {
    String name = PathText.name(folder);
    String parent = PathText.name(PathText.parent(folder));
    return (parent.equals(Folders.OWN)
            && List.of("worktrees", "plugins", "projects").contains(name))
        || (parent.equals("skills")
            && name.equals(SkillNames.SYNCED_FOLDER)
            && !tree.holds(folder, DocType.SKILL_FILE));
  }

  @Override
  public String manifestFolder() {
    return Folders.MANIFESTS;
  }

  @Override
  public List<String> settingsFiles() {
    return SettingsFiles.OF_A_PROJECT;
  }

  @Override
  public Set<String> instructionFiles() {
    return Set.of("CLAUDE.md", "CLAUDE.local.md", "AGENTS.md");
  }

  @Override
  public boolean reserves(String name) {
    return SkillNames.isReserved(name);
  }

  @Override
  public boolean reservesDeclared(String name) {
    return SkillNames.isReservedPrefix(name);
  }

  @Override
  public Optional<String> whyUnloadable(String name) {
    return SkillNames.unloadable(name);
  }

  @Override
  public Optional<String> ownerOf(String name) {
    return Facts.ownerOf(name);
  }

  @Override
  public boolean answersTo(String name) {
    return Facts.isHostName(name);
  }

  @Override
  public String skillFolderVariable() {
    return "${CLAUDE_SKILL_DIR}";
  }

  @Override
  public boolean expands(String text) {
    return Expansions.occurIn(text);
  }

  @Override
  public Catalogue everything(Workspace workspace) {
    SettingsFiles settings = SettingsFiles.all(workspace);
    return new ClaudeCatalogue(
        this, workspace, Scopes.discover(workspace, settings), settings, true);
  }

  @Override
  public Catalogue anywhere(Workspace workspace, List<Entry> skills) {
    return new ClaudeCatalogue(this, workspace, skills, SettingsFiles.shared(workspace), false);
  }

  @Override
  public Catalogue onThisMachine(Workspace workspace, List<Entry> skills) {
    return new ClaudeCatalogue(this, workspace, skills, SettingsFiles.all(workspace), false);
  }

  @Override
  public Overrides overrides(Workspace workspace, Path start) {
    return SettingsFiles.startedIn(workspace, start).overrides();
  }

  @Override
  public Reading read(Document skill) {
    Reading reading = readings.get(skill);
    if (reading == null) {
      reading = Header.read(skill);
      readings.put(skill, reading);
    }
    return reading;
  }

  @Override
  public List<Expansion> expansions(Document skill, boolean inPlugin) {
    return skill.recall(
        "expansions" + inPlugin, Expansion.CODEC, () -> Expansions.in(skill, inPlugin));
  }

  @Override
  public int largestFile() {
    return (int) Facts.number("largest-file");
  }

  @Override
  public Usage usage(Workspace workspace, Instant until) {
    return Transcripts.usage(workspace, until);
  }

  @Override
  public String pluginFolderVariable() {
    return "${CLAUDE_PLUGIN_ROOT}";
  }

  @Override
  public Agent agent(Workspace workspace, List<Entry> skills) {
    return new ClaudeAgent(
        new ClaudeCatalogue(this, workspace, skills, SettingsFiles.all(workspace), false));
  }
}
