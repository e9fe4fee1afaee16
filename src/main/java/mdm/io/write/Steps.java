package mdm.io.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mdm.io.Environment;
import mdm.io.Notices;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Refusal;
import org.jspecify.annotations.Nullable;

/** Carries out the steps of a transaction, each in such a way that its journal can undo it. */
final class Steps {
  /** A move that has to be made by copying, as across mounts or out of a container's image. */
  static final class CannotRename extends IOException {
    private static final long serialVersionUID = 1L;
    private final transient Path from;

    CannotRename(Path from, IOException cause) {
      super(cause);
      this.from = from;
    }

    Path from() {
      return from;
    }
  }

  private final Environment environment;
  private final Notices notices;
  private final Writes.Observer observer;

  Steps(Environment environment, Notices notices, Writes.Observer observer) {
    this.environment = environment;
    this.notices = notices;
    this.observer = observer;
  }

  void run(List<Change> steps, Journal journal) throws CannotRename {
    for (int i = 0; i < steps.size(); i++) {
      try {
        observer.reached(steps.get(i).path());
        run(steps.get(i), journal.staged(i), journal.backup(i));
        if (steps.get(i) instanceof Change.Move && journal.isRefilled(i)) {
          Files.createFile(journal.backup(i));
        }
      } catch (CannotRename e) {
        throw e;
      } catch (IOException e) {
        throw Refusal.of("cannot write " + environment.display(steps.get(i).path()), e);
      }
    }
    // The backups go next, and then the new files may hold the only copy of some text.
    if (steps.stream()
        .anyMatch(step -> step instanceof Change.Replace || step instanceof Change.Delete)) {
      sync(steps);
    }
  }

  private void sync(List<Change> steps) {
    Set<Path> paths = new LinkedHashSet<>();
    steps.stream()
        .filter(step -> step instanceof Change.Create || step instanceof Change.Copy)
        .forEach(step -> paths.add(step.path()));
    steps.forEach(step -> paths.add(PathText.parent(step.path())));
    // A later step may have removed a folder, or put a link in its place.
    paths.removeIf(path -> !Files.exists(path, NOFOLLOW_LINKS) || Files.isSymbolicLink(path));
    Parallel.map(
        List.copyOf(paths),
        path -> {
          try {
            sync(path);
          } catch (IOException e) {
            throw Refusal.of("cannot write " + environment.display(path), e);
          }
          return path;
        });
  }

  static void sync(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    } catch (IOException e) {
      // Some file systems cannot sync a folder.
      if (!Files.isDirectory(path)) {
        throw e;
      }
    }
  }

  private void run(Change change, Path staged, Path backup) throws IOException {
    Path path = change.path();
    if (change instanceof Change.MakeFolder folder) {
      makeFolder(folder);
    } else if (change instanceof Change.Move move) {
      Transaction.requireFree(environment, move);
      try {
        Files.move(move.from(), path, StandardCopyOption.ATOMIC_MOVE);
      } catch (AtomicMoveNotSupportedException e) {
        throw new CannotRename(move.from(), e);
      }
    } else if (change instanceof Change.Link link) {
      Files.createSymbolicLink(path, link.target());
    } else if (change instanceof Change.Create create) {
      stage(staged, create.content(), create.mode());
      arrive(staged, path);
    } else if (change instanceof Change.Copy copy) {
      try (InputStream content = Files.newInputStream(copy.from())) {
        stage(staged, content, copy.mode());
      }
      require(OnDisk.holds(staged, copy.hash()), copy.from());
      keepExtendedAttributes(copy.from(), staged);
      arrive(staged, path);
    } else if (change instanceof Change.Replace replace) {
      replace(replace, staged, backup);
    } else {
      Files.move(path, backup);
      require(isAsPlanned(change, backup), path);
    }
  }

  /** Asked of the backup, so that nothing can be saved between the check and the removal. */
  private static boolean isAsPlanned(Change removal, Path backup) throws IOException {
    if (removal instanceof Change.Delete delete) {
      return OnDisk.holds(backup, delete.hash());
    }
    if (removal instanceof Change.Unlink unlink) {
      return OnDisk.leadsTo(backup, unlink.target().toString());
    }
    return OnDisk.isEmptyFolder(backup);
  }

  private static void makeFolder(Change.MakeFolder folder) throws IOException {
    Files.createDirectory(folder.path());
    if (folder.mode() != null) {
      // The owner must be able to fill the folder, and to undo that.
      Set<PosixFilePermission> mode = new HashSet<>(folder.mode());
      mode.addAll(PosixFilePermissions.fromString("rwx------"));
      Files.setPosixFilePermissions(folder.path(), mode);
    }
  }

  private void replace(Change.Replace replace, Path staged, Path backup) throws IOException {
    Path path = replace.path();
    PosixFileAttributes attributes = Files.readAttributes(path, PosixFileAttributes.class);
    stage(staged, replace.after(), requireNonNullElse(replace.mode(), attributes.permissions()));
    keepExtendedAttributes(path, staged);
    keepOwner(staged, attributes);
    sync(staged);
    observer.reached(path);
    require(Transaction.holds(path, replace.before()), path);
    keepBackup(path, backup);
    observer.reached(path);
    Files.move(staged, path, StandardCopyOption.ATOMIC_MOVE);
    // The backup is the old file itself, so it shows a save that came after the check above.
    require(Transaction.holds(backup, replace.before()), path);
  }

  private void require(boolean unchanged, Path path) {
    if (!unchanged) {
      throw Transaction.changed(environment, path);
    }
  }

  static void stage(Path file, byte[] content, @Nullable Set<PosixFilePermission> mode)
      throws IOException {
    stage(file, new ByteArrayInputStream(content), mode);
  }

  /** A private file is private from the start; its mode is set again because of the umask. */
  private static void stage(Path file, InputStream content, @Nullable Set<PosixFilePermission> mode)
      throws IOException {
    if (mode == null) {
      Files.copy(content, file);
      return;
    }
    try (OutputStream out =
        Channels.newOutputStream(
            Files.newByteChannel(
                file,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
                PosixFilePermissions.asFileAttribute(mode)))) {
      content.transferTo(out);
    }
    Files.setPosixFilePermissions(file, mode);
  }

  private void keepExtendedAttributes(Path from, Path staged) {
    UserDefinedFileAttributeView old =
        Files.getFileAttributeView(from, UserDefinedFileAttributeView.class);
    List<String> names = List.of();
    try {
      names = old == null ? names : old.list();
      for (String name : names) {
        Files.setAttribute(staged, "user:" + name, Files.getAttribute(from, "user:" + name));
      }
    } catch (IOException e) {
      if (!names.isEmpty()) {
        notices.warn(
            "cannot keep the extended attributes of "
                + environment.display(from)
                + ": "
                + Refusal.reason(e));
      }
    }
  }

  /** Root, as in a container, must not take a user's file from them. */
  private static void keepOwner(Path staged, PosixFileAttributes attributes) {
    try {
      PosixFileAttributeView view =
          Files.getFileAttributeView(staged, PosixFileAttributeView.class);
      view.setGroup(attributes.group());
      view.setOwner(attributes.owner());
    } catch (IOException ignored) {
      // Others may not give files away; an editor's save would change the owner too.
    }
  }

  /** Unlike a rename, a hard link cannot overwrite a file that has appeared meanwhile. */
  private void arrive(Path staged, Path file) throws IOException {
    observer.reached(file);
    try {
      Files.createLink(file, staged);
    } catch (IOException | UnsupportedOperationException takenOrNoHardLinks) {
      Files.move(staged, file);
      return;
    }
    Files.delete(staged);
  }

  private static void keepBackup(Path file, Path backup) throws IOException {
    try {
      Files.createLink(backup, file);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      Files.move(file, backup);
    }
  }
}
