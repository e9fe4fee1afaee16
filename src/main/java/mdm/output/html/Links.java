package mdm.output.html;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mdm.git.Commit;
import mdm.git.Forge;
import mdm.git.History;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.prune.Assessment;
import org.jspecify.annotations.Nullable;

/** Leads from the page to its own panels, and to the forge if the remote is known. */
final class Links {
  private final Workspace workspace;
  private final @Nullable History history;
  private final @Nullable Forge forge;
  private final Map<Path, Assessment> skills = new HashMap<>();
  private final Map<Entry, String> ids = new HashMap<>();

  Links(Workspace workspace, @Nullable History history, List<Assessment> assessments) {
    this.workspace = workspace;
    this.history = history;
    forge = history == null ? null : history.forge().orElse(null);
    for (Assessment one : assessments) {
      skills.put(workspace.tree().real(one.skill().root()), one);
      ids.put(one.skill(), "skill-" + ids.size());
    }
  }

  String title() {
    return forge == null ? PathText.name(workspace.root()) : forge.name();
  }

  Optional<Assessment> ownerOf(Path file) {
    return PathText.upwards(workspace.tree().real(file)).stream()
        .map(skills::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  String id(Assessment skill) {
    return ids.getOrDefault(skill.skill(), "");
  }

  Page.Link skill(Assessment skill) {
    return new Page.Link(skill.skill().name(), "#" + id(skill));
  }

  /** The panel of the skill that holds the file, or else only the name. */
  Page.Link skillAt(Path file, String name) {
    return ownerOf(file).map(this::skill).orElse(new Page.Link(name, null));
  }

  Page.Link line(Path file, int line) {
    Path real = workspace.tree().real(file);
    boolean published =
        forge != null
            && history != null
            && real.startsWith(history.root())
            && history.isCommitted(real);
    return new Page.Link(
        workspace.portable(file) + (line > 1 ? ":" + line : ""),
        published
            ? requireNonNull(forge)
                .ofLine(PathText.relative(requireNonNull(history).root(), real), line)
            : null);
  }

  Page.@Nullable Link commit(@Nullable Commit commit) {
    return commit == null
        ? null
        : new Page.Link(commit.shortId(), forge == null ? null : forge.ofCommit(commit.id()));
  }

  /** Whoever last worked on the file's skill, or on the file. */
  String owner(Path file) {
    Path real = workspace.tree().real(file);
    return ownerOf(file)
        .map(Assessment::lastChange)
        .or(
            () ->
                Optional.ofNullable(history)
                    .filter(past -> real.startsWith(past.root()))
                    .flatMap(past -> past.touches(real).stream().findFirst().flatMap(past::commit)))
        .map(Commit::author)
        .orElse("");
  }
}
