package mdm.share.adopt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdm.document.Document;
import mdm.document.text.TextFile;
import mdm.document.yaml.YamlValue;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Toml;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.library.lock.Lock;
import org.jspecify.annotations.Nullable;

/**
 * What another installer noted of a skill. mdm reads these and never writes them.
 *
 * @param file where the note is
 * @param ref where the installed version is to be found
 * @param follows the ref for updates; empty for the default branch
 * @param path its folder in the source; null if only its name is known
 * @param version a commit, a folder's tree id, or the SHA-256 that npm's skills computes
 */
record ForeignRecord(
    String tool,
    Path file,
    String name,
    String url,
    String ref,
    String follows,
    @Nullable String path,
    String version) {
  static final String GH = "gh skill";
  static final String DOTAGENTS = "dotagents";

  /** Those of the skills that lie in the library and are not in the lock. */
  static List<ForeignRecord> around(Workspace workspace, Lock lock) {
    FileTree tree = workspace.tree();
    Path library = lock.library();
    List<String> unlocked =
        tree.list(library).stream()
            .filter(
                name ->
                    lock.get(name).isEmpty()
                        && tree.isFile(library.resolve(name).resolve(DocType.SKILL_FILE)))
            .toList();
    List<ForeignRecord> records = new ArrayList<>();
    for (String name : unlocked) {
      ofGh(
              name,
              Document.read(
                  tree, library.resolve(name).resolve(DocType.SKILL_FILE), Limits.SKILL_BYTES))
          .ifPresent(records::add);
    }
    Path agentsLock = lock.file().resolveSibling("agents.lock");
    Json ofDotagents = skillsIn(workspace, agentsLock);
    ofDotagents
        .keys()
        .forEach(
            name -> ofDotagents(agentsLock, name, ofDotagents.child(name)).ifPresent(records::add));
    Path skillsLock = lockOfSkills(workspace, lock);
    Json ofSkills = skillsIn(workspace, skillsLock);
    ofSkills
        .keys()
        .forEach(name -> ofSkills(skillsLock, name, ofSkills.child(name)).ifPresent(records::add));
    return records.stream().filter(record -> unlocked.contains(record.name())).toList();
  }

  private static Path lockOfSkills(Workspace workspace, Lock lock) {
    if (lock.scope() != Scope.PERSONAL) {
      return lock.file().resolveSibling("skills-lock.json");
    }
    Environment environment = workspace.environment();
    return environment
        .absolute("XDG_STATE_HOME")
        .map(state -> state.resolve("skills/.skill-lock.json"))
        .filter(workspace.tree()::isFile)
        .orElse(environment.home().resolve(".agents/.skill-lock.json"));
  }

  private static Json skillsIn(Workspace workspace, Path file) {
    if (!workspace.tree().isTaken(file)) {
      return Json.object();
    }
    try {
      String text = TextFile.read(workspace.tree(), file, Limits.JSON_BYTES).text();
      return (PathText.name(file).endsWith(".json") ? Json.parse(text) : Toml.parse(text))
          .child("skills");
    } catch (IOException e) {
      workspace.notices().warn("ignoring " + workspace.display(file) + ": " + Refusal.reason(e));
      return Json.object();
    }
  }

  private static Optional<ForeignRecord> ofDotagents(Path file, String name, Json entry) {
    return entry
        .string("resolved_url")
        .map(
            url ->
                new ForeignRecord(
                    DOTAGENTS,
                    file,
                    name,
                    url,
                    entry.string("resolved_ref").orElse(""),
                    entry.string("resolved_ref").orElse(""),
                    entry.string("resolved_path").orElse(""),
                    entry.string("resolved_commit").orElse("")));
  }

  private static Optional<ForeignRecord> ofGh(String name, Document skill) {
    YamlValue metadata =
        skill.text().contains("github-repo")
            ? skill.fields().field("metadata").map(YamlValue.Field::value).orElse(null)
            : null;
    if (!(metadata instanceof YamlValue.Mapping notes) || notes.text("github-repo").isEmpty()) {
      return Optional.empty();
    }
    String ref = notes.text("github-ref").replaceFirst("^refs/(heads|tags)/", "");
    // gh installs the newest release, and moves on from it unless it was pinned.
    boolean isUnpinnedRelease =
        notes.text("github-ref").startsWith("refs/tags/") && notes.text("github-pinned").isEmpty();
    return Optional.of(
        new ForeignRecord(
            GH,
            skill.path(),
            name,
            notes.text("github-repo"),
            ref,
            isUnpinnedRelease ? "" : ref,
            notes.text("github-path"),
            notes.text("github-tree-sha")));
  }

  private static Optional<ForeignRecord> ofSkills(Path file, String name, Json entry) {
    String source = entry.string("source").orElse("");
    String ref = entry.string("ref").or(() -> entry.string("pinnedRef")).orElse("");
    String type = entry.string("sourceType").orElse("");
    String url =
        entry
            .string("sourceUrl")
            .orElse(type.equals("github") ? "https://github.com/" + source + ".git" : source);
    return !List.of("github", "git", "gitlab", "local").contains(type)
        ? Optional.empty()
        : Optional.of(
            new ForeignRecord(
                "skills",
                file,
                Words.lower(name).replaceAll("[^a-z0-9._]+", "-"),
                url,
                ref,
                ref,
                entry
                    .string("skillPath")
                    .map(path -> path.replaceFirst("/?SKILL\\.md$", ""))
                    .orElse(null),
                entry.string("computedHash").or(() -> entry.string("skillFolderHash")).orElse("")));
  }
}
