package mdm.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Spreads independent work over the cores, without the start-up cost of a thread pool. */
public final class Parallel {
  private static final int MOST_THREADS = 8;

  private Parallel() {}

  /** Results come in the order of the items. The first failure is thrown again here. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return map(items, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), work);
  }

  /** The same for work that waits, where the number of cores is no guide. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
              results.set(i, work.apply(items.get(i)));
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            next.set(items.size());
          }
        };

    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, items.size()); i++) {
      helpers.add(start(worker));
    }
    worker.run();
    for (Thread helper : helpers) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Refusal("interrupted", "run the command again", e);
      }
    }
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
    return results;
  }

  /** Starts work that does not keep the process alive. */
  public static Thread start(Runnable work) {
    Thread thread = new Thread(work, "mdm-worker");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
