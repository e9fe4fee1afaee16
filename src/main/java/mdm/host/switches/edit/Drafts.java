package mdm.host.switches.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.write.Plan;
import mdm.library.Workspace;

/** The settings files that one command changes. A copy is a trial, which may be thrown away. */
public final class Drafts {
  private final Workspace workspace;
  private final Map<Path, Draft> drafts = new LinkedHashMap<>();

  /** The folders outside the project in which a host keeps a file that was opened. */
  private final List<Path> bounds = new ArrayList<>();

  public Drafts(Workspace workspace) {
    this.workspace = workspace;
  }

  public Drafts copy() {
    Drafts copy = new Drafts(workspace);
    copy.drafts.putAll(drafts);
    copy.bounds.addAll(bounds);
    return copy;
  }

  public Draft of(Path file) {
    Path real = workspace.tree().real(file);
    // A personal file is often a link into a folder of dotfiles. A project's may not lead outside.
    boolean isPersonal =
        !file.startsWith(workspace.root())
            || workspace.environment().home().startsWith(workspace.root());
    if (isPersonal) {
      bounds.add(PathText.parent(real));
    }
    Draft draft = drafts.get(real);
    return draft == null ? Draft.open(workspace, file) : draft;
  }

  public void put(Draft draft) {
    drafts.put(draft.file(), draft);
  }

  /** The real paths of the files whose text differs from that in the others. */
  public List<Path> changedSince(Drafts earlier) {
    return drafts.values().stream()
        .filter(
            draft -> {
              Draft before = earlier.drafts.get(draft.file());
              return before == null
                  ? draft.isChanged()
                  : !before.text().text().equals(draft.text().text());
            })
        .map(Draft::file)
        .toList();
  }

  public Plan plan() {
    List<Plan> plans = new ArrayList<>();
    for (Draft draft : drafts.values()) {
      if (draft.isChanged()) {
        plans.addAll(draft.plans(workspace, workspace.plan(bounds.toArray(Path[]::new))));
      }
    }
    return Plan.merge(workspace.tree(), plans);
  }

  /** The files as a host will find them. */
  public FileTree preview() {
    return plan().preview();
  }
}
