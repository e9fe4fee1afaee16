package mdm.host.switches;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdm.host.Host;
import mdm.host.switches.edit.Drafts;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Settings;
import mdm.library.Workspace;

/** Lets a renamed skill keep its switches, and warns of each host in which it cannot. */
public final class Renaming {
  private final Host claude;
  private final Workspace workspace;
  private final Entry old;
  private final Entry renamed;
  private final Plan rename;
  private Drafts drafts;

  /**
   * The rename with its switches.
   *
   * @param files the real paths of the settings that follow it
   */
  public record Followed(Plan plan, List<Path> files) {}

  private Renaming(Host claude, Workspace workspace, Entry old, Entry renamed, Plan rename) {
    this.claude = claude;
    this.workspace = workspace;
    this.old = old;
    this.renamed = renamed;
    this.rename = rename;
    // The rename may itself rewrite a path in a settings file.
    drafts = new Drafts(workspace.on(rename.preview()));
  }

  /** {@code folder} is where the plan puts the skill. */
  public static Followed follow(
      Host claude, Workspace workspace, Entry old, Path folder, Plan rename) {
    if (!old.isSkill() || !old.hasFolder()) {
      return new Followed(rename, List.of());
    }
    Path file = folder.resolve(old.file().getFileName());
    Entry renamed =
        new Entry(old.type(), PathText.name(folder), file, old.origin(), rename.preview());
    Renaming renaming = new Renaming(claude, workspace, old, renamed, rename);
    // A switch may be left from a host that the project shows no sign of, so all are asked.
    Settings.HOSTS.forEach(renaming::followIn);
    return new Followed(
        renaming.whole(renaming.drafts), renaming.drafts.changedSince(new Drafts(workspace)));
  }

  private Plan whole(Drafts switches) {
    return rename.then(switches.plan());
  }

  private void followIn(String host) {
    Launch launch = Launch.around(claude, workspace, old);
    HostSwitch before = HostSwitch.of(host, launch).orElse(null);
    if (before == null) {
      return;
    }
    State was = before.state(old);
    if (was.kind() == State.Kind.BROKEN) {
      workspace
          .notices()
          .warn("cannot carry along any switch in %s: %s".formatted(was.source(), was.setting()));
      return;
    }
    if (!was.equals(State.UNSET) && before.whyNone(old).isEmpty()) {
      carry(before, old, renamed, isNameShared(host));
    }
    before.copiesOf(old).forEach(copy -> carryCopy(before, copy, isNameShared(host)));
    State now =
        HostSwitch.of(host, launch.on(whole(drafts).preview())).orElseThrow().state(renamed);
    if (!was.isLike(now)) {
      warn(host, was, now);
    }
  }

  /** A copy that moves with the skill has a switch of its own. */
  private void carryCopy(HostSwitch settings, Entry copy, boolean isNameShared) {
    Path file = rename.afterMoves(workspace.tree().real(copy.file()));
    boolean moves = !file.equals(workspace.tree().real(copy.file()));
    if (moves && !settings.state(copy).equals(State.UNSET)) {
      String name = PathText.name(PathText.parent(file));
      carry(
          settings,
          copy,
          new Entry(copy.type(), name, file, copy.origin(), rename.preview()),
          isNameShared);
    }
  }

  private void carry(HostSwitch settings, Entry from, Entry to, boolean isNameShared) {
    Drafts trial = drafts.copy();
    try {
      settings.follow(from, to, isNameShared, trial);
      whole(trial);
      drafts = trial;
    } catch (Refusal unproved) {
      workspace.notices().warn(unproved.problem());
    }
  }

  private boolean isNameShared(String host) {
    return Namesakes.of(claude, workspace, host, old).stream()
        .anyMatch(other -> rename.preview().isFile(other.file()));
  }

  private void warn(String host, State was, State now) {
    List<String> causes = new ArrayList<>();
    if (!was.equals(State.UNSET)) {
      causes.add("'%s' had %s".formatted(old.name(), was.cause()));
    }
    if (!now.equals(State.UNSET)) {
      causes.add("'%s' has %s".formatted(renamed.name(), now.cause()));
    }
    workspace
        .notices()
        .warn(
            "the new name changes the skill's setting in %s, where it is now %s: %s; change that by hand"
                .formatted(host, Words.id(now.kind()), String.join(", and ", causes)));
  }
}
