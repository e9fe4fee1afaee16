package mdm.git;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.storage.file.WindowCacheConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/** Opens repositories with JGit kept away from the machine: no probe, no config, no git program. */
public final class Repositories {
  static {
    SystemReader.setInstance(
        new SystemReader.Delegate(SystemReader.getInstance()) {
          @Override
          public FileBasedConfig openUserConfig(Config parent, FS fs) {
            return new NoConfig(fs);
          }

          @Override
          public FileBasedConfig openSystemConfig(Config parent, FS fs) {
            return new NoConfig(fs);
          }

          @Override
          public FileBasedConfig openJGitConfig(Config parent, FS fs) {
            return new NoConfig(fs);
          }

          @Override
          public String getHostname() {
            return "localhost";
          }
        });
    WindowCacheConfig cache = new WindowCacheConfig();
    cache.setExposeStatsViaJmx(false);
    cache.setPackedGitLimit(128L << 20);
    cache.setPackedGitWindowSize(64 << 10);
    cache.setPackedGitUseStrongRefs(true);
    cache.setDeltaBaseCacheLimit(48 << 20);
    cache.install();
  }

  private Repositories() {}

  /** The work tree may be a linked one or a submodule. */
  static Repository open(Path workTree, boolean mustExist) throws IOException {
    return new FileRepositoryBuilder()
        .setWorkTree(workTree.toFile())
        .setMustExist(mustExist)
        .build();
  }

  /** Knows only the clock's resolution, which JGit would otherwise measure by writing in .git. */
  private static final class NoConfig extends FileBasedConfig {
    NoConfig(FS fs) {
      super(null, null, fs);
    }

    @Override
    public void load() {}

    @Override
    public void save() {}

    @Override
    public boolean isOutdated() {
      return false;
    }

    @Override
    public long getTimeUnit(
        String section, String subsection, String name, long fallback, TimeUnit unit) {
      return "filesystem".equals(section) ? unit.convert(Duration.ofMillis(1)) : fallback;
    }
  }

  public static Repository openBare(Path folder) throws IOException {
    return new FileRepositoryBuilder()
        .setGitDir(folder.toFile())
        .setBare()
        .setMustExist(true)
        .build();
  }
}
