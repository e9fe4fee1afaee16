package mdm.share;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.text.TextFile;
import mdm.document.yaml.YamlValue;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Lock;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * What another installer noted of a skill. mdm reads these and never writes them.
 *
 * @param path its folder in the source; null if only its name is known
 * @param version a commit, a folder's tree id, or the SHA-256 that npm's skills computes
 */
record ForeignRecord(
    String tool, String name, String url, String ref, @Nullable String path, String version) {
  private static final Pattern TOML_TABLE =
      Pattern.compile("(?m)^\\[skills\\.\"?([^\\]\"]+)\"?\\]((?:\\r?\\n(?!\\[).*)*+)");

  static List<ForeignRecord> around(Workspace workspace, Lock lock) {
    Path home = PathText.parent(lock.file());
    Environment environment = workspace.environment();
    List<ForeignRecord> records = new ArrayList<>();
    for (String name : workspace.tree().list(lock.library())) {
      if (!lock.items().containsKey(name)) {
        ofGh(
                name,
                Document.read(
                    workspace.tree(),
                    lock.library().resolve(name).resolve(DocType.SKILL_FILE),
                    Limits.SKILL_BYTES))
            .ifPresent(records::add);
      }
    }
    TOML_TABLE
        .matcher(
            Document.read(workspace.tree(), home.resolve("agents.lock"), Limits.SKILL_BYTES).text())
        .results()
        .filter(table -> !value(table.group(2), "resolved_url").isEmpty())
        .forEach(
            table ->
                records.add(
                    new ForeignRecord(
                        "dotagents",
                        table.group(1),
                        value(table.group(2), "resolved_url"),
                        value(table.group(2), "resolved_ref"),
                        value(table.group(2), "resolved_path"),
                        value(table.group(2), "resolved_commit"))));
    Path file =
        !lock.library().equals(workspace.personalLibrary())
            ? home.resolve("skills-lock.json")
            : environment
                .absolute("XDG_STATE_HOME")
                .map(state -> state.resolve("skills/.skill-lock.json"))
                .filter(workspace.tree()::isFile)
                .orElse(environment.home().resolve(".agents/.skill-lock.json"));
    try {
      Json skills =
          workspace.tree().isTaken(file)
              ? TextFile.readJson(workspace.tree(), file).child("skills")
              : Json.object();
      skills.keys().forEach(name -> ofSkills(name, skills.child(name)).ifPresent(records::add));
    } catch (IOException e) {
      workspace.notices().warn("ignoring " + workspace.display(file) + ": " + Refusal.reason(e));
    }
    return records;
  }

  private static String value(String table, String key) {
    Matcher pair = Pattern.compile("(?m)^" + key + "\\s*=\\s*\"([^\"]*)\"").matcher(table);
    return pair.find() ? pair.group(1) : "";
  }

  private static Optional<ForeignRecord> ofGh(String name, Document skill) {
    return skill.text().contains("github-repo")
            && skill.fields().field("metadata").map(YamlValue.Field::value).orElse(null)
                instanceof YamlValue.Mapping notes
            && !notes.text("github-repo").isEmpty()
        ? Optional.of(
            new ForeignRecord(
                "gh skill",
                name,
                notes.text("github-repo"),
                notes.text("github-ref").replaceFirst("^refs/(heads|tags)/", ""),
                notes.text("github-path"),
                notes.text("github-tree-sha")))
        : Optional.empty();
  }

  private static Optional<ForeignRecord> ofSkills(String name, Json entry) {
    String source = entry.string("source").orElse("");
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
                Words.lower(name).replaceAll("[^a-z0-9._]+", "-"),
                url,
                entry.string("ref").or(() -> entry.string("pinnedRef")).orElse(""),
                entry
                    .string("skillPath")
                    .map(path -> path.replaceFirst("/?SKILL\\.md$", ""))
                    .orElse(null),
                entry.string("computedHash").or(() -> entry.string("skillFolderHash")).orElse("")));
  }
}
