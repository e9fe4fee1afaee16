package mdm.io.write;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import mdm.io.Notices;

/** Holds the process back, after Ctrl-C or SIGTERM, until the write at hand is whole or undone. */
final class Interruption implements AutoCloseable {
  private final CountDownLatch settled = new CountDownLatch(1);
  private final Thread hook = new Thread(this::await);
  private final Notices notices;
  private volatile boolean requested;
  private String outcome = "nothing was changed";

  Interruption(Notices notices) {
    this.notices = notices;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void await() {
    requested = true;
    try {
      settled.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void stopIfRequested() throws IOException {
    if (requested) {
      throw new IOException("interrupted");
    }
  }

  void committed() {
    outcome = "all its changes had been made";
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      notices.warn("mdm was interrupted; " + outcome);
      settled.countDown();
      // The process ends with the signal's status, and has nothing more to say.
      while (true) {
        LockSupport.park();
      }
    }
  }
}
