package mdm.library.lock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import mdm.document.text.TextFile;
import mdm.document.yaml.YamlValue;
import mdm.io.Json;
import mdm.io.Lazy;
import mdm.io.Limits;
import mdm.io.Toml;
import mdm.library.Entry;
import mdm.library.Workspace;

/** Tells the skills that came from elsewhere, by mdm or by another installer that leaves a note. */
public final class InstalledAnyhow {
  private InstalledAnyhow() {}

  public static Predicate<Entry> in(Workspace workspace) {
    Function<Entry, Optional<LockEntry>> sources = Lock.sources(workspace);
    Lazy<Set<String>> listed = new Lazy<>(() -> listedByOthers(workspace));
    return skill ->
        skill.isSkill()
            && (sources.apply(skill).isPresent()
                || listed.get().contains(skill.name())
                || isMarkedByGh(skill));
  }

  private static boolean isMarkedByGh(Entry skill) {
    return skill.document().fields().field("metadata").map(YamlValue.Field::value).orElse(null)
            instanceof YamlValue.Mapping notes
        && !notes.text("github-repo").isEmpty();
  }

  /** By npm's skills, by dotagents and by Laravel Boost. */
  private static Set<String> listedByOthers(Workspace workspace) {
    Set<String> names = new HashSet<>(read(workspace, "boost.json").strings("skills"));
    for (String file : List.of("skills-lock.json", "agents.lock")) {
      Json skills = read(workspace, file).child("skills");
      skills.keys().stream().filter(name -> !isLocal(skills.child(name))).forEach(names::add);
    }
    return names;
  }

  private static boolean isLocal(Json entry) {
    return entry.string("sourceType").orElse("").equals("local")
        || entry.string("source").orElse("").startsWith("path:");
  }

  private static Json read(Workspace workspace, String name) {
    Path file = workspace.root().resolve(name);
    try {
      String text = TextFile.read(workspace.tree(), file, Limits.JSON_BYTES).text();
      return name.endsWith(".json") ? Json.parse(text) : Toml.parse(text);
    } catch (IOException absentOrBroken) {
      return Json.object();
    }
  }
}
