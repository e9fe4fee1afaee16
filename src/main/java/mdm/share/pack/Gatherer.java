package mdm.share.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import mdm.git.remote.Content;
import mdm.git.status.LeftOut;
import mdm.io.FileTree;
import mdm.io.GitFolders;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Modes;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.share.pack.Upload.Omission;
import mdm.share.pack.Upload.Reason;

/** Walks a skill's folder, and puts each thing in it either among the files or the omissions. */
final class Gatherer {
  private static final Pattern SECRET = Pattern.compile("(?i)\\.env(\\..*)?");
  private static final Pattern SAMPLE = Pattern.compile("(?i).*\\.(example|sample|template|dist)");
  private static final String SHARD_RECORD = ".mdm-shard.json";

  private final Workspace workspace;
  private final FileTree tree;
  private final Entry skill;
  private final Path top;
  private final Strays strays;
  private final SortedMap<String, Content> files = new TreeMap<>();
  private final List<Omission> omissions = new ArrayList<>();
  private final List<Path> taken = new ArrayList<>();

  Gatherer(Workspace workspace, Entry skill) {
    this.workspace = workspace;
    this.skill = skill;
    tree = workspace.tree();
    top = tree.real(skill.folder());
    strays = new Strays(workspace, top);
    new LeftOut(workspace.tree(), workspace.environment()).refuseAnyAt(top);
    enter(top);
  }

  SortedMap<String, Content> files() {
    return files;
  }

  List<Omission> omissions() {
    return omissions;
  }

  Set<PosixFilePermission> allowed() {
    return Modes.commonTo(taken);
  }

  private void enter(Path folder) {
    taken.add(folder);
    for (String name : tree.list(folder)) {
      Path path = folder.resolve(name);
      Optional<Reason> reason = isMain(path) ? Optional.empty() : reasonToOmit(path);
      if (reason.isPresent()) {
        omit(path, reason.get());
      } else if (tree.isLink(path)) {
        follow(path);
      } else if (tree.isLocked(path)) {
        throw new Refusal(
            "cannot look inside " + shown(path) + ": permission denied",
            "make it readable: chmod u+rx " + Words.shellWord(shown(path)));
      } else if (tree.isFile(path)) {
        take(path);
      } else if (tree.list(path).isEmpty()) {
        omit(path, Reason.NOT_A_FILE);
      } else {
        enter(path);
      }
    }
  }

  private boolean isMain(Path path) {
    return path.equals(top.resolve(PathText.name(skill.file())));
  }

  private Optional<Reason> reasonToOmit(Path path) {
    if (path.equals(top.resolve("evals")) && tree.isFolder(path)) {
      return Optional.of(Reason.EVALS);
    }
    return reasonToWithhold(path)
        .or(() -> Optional.of(Reason.GENERATED).filter(unused -> isGenerated(path)));
  }

  /** These hold for the target of a link as well, whatever the link is called. */
  private Optional<Reason> reasonToWithhold(Path path) {
    String name = PathText.name(path);
    if (GitFolders.isGitsOwn(tree, path)) {
      return Optional.of(Reason.GIT);
    }
    if (SECRET.matcher(name).matches() && !SAMPLE.matcher(name).matches()) {
      return Optional.of(Reason.SECRET);
    }
    return strays.includes(path) ? Optional.of(Reason.IGNORED) : Optional.empty();
  }

  private boolean isGenerated(Path path) {
    String name = PathText.name(path);
    return name.equals(SHARD_RECORD)
        || FileTree.isLitter(name)
        || (tree.isFolder(path) && tree.isMachineMade(path));
  }

  private void follow(Path link) {
    Path target = tree.real(link);
    boolean isInProject = target.startsWith(top) || target.startsWith(tree.real(workspace.root()));
    if (!tree.isFile(link) || !isInProject) {
      throw new Refusal(
          shown(link) + " is a link to a folder, to nothing, or out of the project",
          "put the files themselves in the skill");
    }
    Optional<Reason> reason = isMain(link) ? Optional.empty() : reasonToWithhold(target);
    reason.ifPresentOrElse(why -> omit(link, why), () -> take(link));
  }

  private void take(Path file) {
    byte[] bytes;
    try {
      bytes = tree.read(file, Limits.DOCUMENT_BYTES);
    } catch (IOException e) {
      throw Refusal.of("cannot read " + shown(file), e);
    }
    if (Zip.isPackOf(bytes, skill.name())) {
      omit(file, Reason.EARLIER_ZIP);
      return;
    }
    boolean executable = Modes.commonTo(List.of(file)).contains(PosixFilePermission.OWNER_EXECUTE);
    files.put(PathText.relative(top, file), new Content(bytes, executable));
    taken.add(file);
  }

  private void omit(Path path, Reason reason) {
    omissions.add(
        new Omission(PathText.relative(top, path) + (tree.isFolder(path) ? "/" : ""), reason));
  }

  private String shown(Path path) {
    return workspace.display(skill.folder().resolve(top.relativize(path)));
  }
}
