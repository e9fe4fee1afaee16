package mdm.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import mdm.io.Disk;
import mdm.io.PathText;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.internal.storage.file.ObjectDirectory;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;

/**
 * Gives the start-up rehearsal a repository, so that JGit's classes reach the class-data archive.
 */
public final class PracticeRepository {
  private PracticeRepository() {}

  /** Commits every file in a scratch folder as a pack, starting a repository if there is none. */
  public static void commitAll(Path folder) throws IOException {
    try (Repository repository = Repositories.open(folder, false)) {
      if (!repository.getObjectDatabase().exists()) {
        repository.create();
      }
      try (ObjectInserter inserter =
          ((ObjectDirectory) repository.getObjectDatabase()).newPackInserter()) {
        DirCache index = repository.lockDirCache();
        DirCacheBuilder builder = index.builder();
        for (Path file : new Disk().filesUnder(folder)) {
          DirCacheEntry entry = new DirCacheEntry(PathText.relative(folder, file));
          entry.setFileMode(FileMode.REGULAR_FILE);
          entry.setObjectId(inserter.insert(Constants.OBJ_BLOB, Files.readAllBytes(file)));
          builder.add(entry);
        }
        builder.finish();
        CommitBuilder commit = new CommitBuilder();
        commit.setTreeId(index.writeTree(inserter));
        commit.setAuthor(
            new PersonIdent("mdm", "", Instant.now().minus(400, ChronoUnit.DAYS), ZoneOffset.UTC));
        commit.setCommitter(commit.getAuthor());
        ObjectId parent = repository.resolve(Constants.HEAD);
        if (parent != null) {
          commit.setParentId(parent);
        }
        RefUpdate head = repository.updateRef(Constants.HEAD);
        head.setNewObjectId(inserter.insert(commit));
        head.disableRefLog();
        inserter.flush();
        index.write();
        index.commit();
        head.forceUpdate();
      }
    }
  }
}
