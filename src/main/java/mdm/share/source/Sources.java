package mdm.share.source;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mdm.git.remote.GitUrl;
import mdm.git.remote.Mirror;
import mdm.git.remote.Revision;
import mdm.io.PathText;
import mdm.library.Workspace;

/** The repositories that one run reads. Each is opened, and fetched, at most once. */
public final class Sources implements AutoCloseable {
  private final Workspace workspace;
  private final Path home;
  private final boolean canPrompt;
  private final Map<String, Mirror> mirrors = new HashMap<>();
  private final Map<String, SourceSkills> skills = new HashMap<>();

  /** {@code home} is the folder of the lock, from which a relative address counts. */
  public Sources(Workspace workspace, Path home, boolean canPrompt) {
    this.workspace = workspace;
    this.home = home;
    this.canPrompt = canPrompt;
  }

  Path home() {
    return home;
  }

  Workspace workspace() {
    return workspace;
  }

  /** Reads what a person typed. It may fetch. */
  public Source read(String typed) {
    return new SourceReader(this, workspace).read(typed);
  }

  public SourceSkills skillsIn(Revision revision) {
    return skills.computeIfAbsent(
        revision.commit(), unused -> new SourceSkills(workspace, revision));
  }

  public Revision newest(Source source) {
    return mirror(source.url()).newest(source.ref());
  }

  /** A password that was typed once serves the lock's entries of that source too. */
  public Mirror mirror(String url) {
    String address = url.startsWith(".") ? home.resolve(url).normalize().toString() : url;
    return mirrors.computeIfAbsent(
        GitUrl.withoutCredentials(address),
        unused -> new Mirror(address, workspace.environment(), workspace.notices(), canPrompt));
  }

  /** Empty unless the repository is on this machine. */
  public Optional<Path> folderOf(String url) {
    return GitUrl.isLocal(url)
        ? Optional.of(workspace.environment().resolve(home, url.replaceFirst("^file://", "")))
        : Optional.empty();
  }

  /** Whether two addresses are spellings of one repository. */
  public boolean areSame(String url, String other) {
    return identity(url).equals(identity(other));
  }

  private String identity(String url) {
    return folderOf(url)
        .map(folder -> folder.endsWith(".git") ? PathText.parent(folder) : folder)
        .map(folder -> workspace.tree().real(folder).toString())
        .orElseGet(() -> GitUrl.canonical(url));
  }

  @Override
  public void close() {
    mirrors.values().forEach(Mirror::close);
  }
}
