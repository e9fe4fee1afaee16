package mdm.host.agent;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import mdm.io.Notices;
import mdm.io.Parallel;
import mdm.io.Refusal;
import org.jspecify.annotations.Nullable;

/** Makes runs side by side, and starts none that the ceiling is unlikely to cover. */
public final class Purse {
  /**
   * What the user allows.
   *
   * @param patience for each run
   * @param ceiling in dollars, for all runs together
   */
  public record Allowance(@Nullable String model, Duration patience, double ceiling, int jobs) {}

  private final Allowance allowance;
  private final Notices notices;
  private double spent;
  private double dearest;
  private int underWay;
  private int made;
  private boolean proven;
  private Reply.@Nullable Failure halt;

  public Purse(Allowance allowance, Notices notices) {
    this.allowance = allowance;
    this.notices = notices;
  }

  public Allowance allowance() {
    return allowance;
  }

  public synchronized double spent() {
    return spent;
  }

  /** How many runs were started. */
  public synchronized int made() {
    return made;
  }

  public static String dollars(double amount) {
    return amount > 0 && amount < 0.005
        ? "under $0.01"
        : String.format(Locale.ROOT, "$%.2f", amount);
  }

  /** One reply for each job, in their order. */
  public <J, T> List<Reply<T>> spend(List<J> jobs, BiFunction<J, Agent.Terms, Reply<T>> run) {
    Function<J, Reply<T>> runInTurn =
        job -> {
          Agent.Terms terms;
          synchronized (this) {
            Reply.Failure refusal = awaitTurn();
            if (refusal != null) {
              return Reply.failed(refusal, 0);
            }
            terms = new Agent.Terms(allowance.model(), allowance.patience(), left());
            notices.working(
                "run " + ++made + " of " + jobs.size() + ", " + dollars(spent) + " so far");
            underWay++;
          }
          Reply<T> reply =
              Reply.failed(
                  new Reply.Failure(
                      "an earlier run broke off", "run it again", Reply.Reach.EVERY_RUN),
                  0);
          try {
            reply = run.apply(job, terms);
            return reply;
          } finally {
            settle(reply);
          }
        };
    // A failure of the first run stops all, so which one is first must not be left to a race.
    int alone = Math.min(1, jobs.size());
    List<Reply<T>> replies = new ArrayList<>();
    jobs.subList(0, alone).forEach(job -> replies.add(runInTurn.apply(job)));
    replies.addAll(Parallel.map(jobs.subList(alone, jobs.size()), allowance.jobs(), runInTurn));
    return replies;
  }

  private double left() {
    return allowance.ceiling() - spent - underWay * dearest;
  }

  /** The first run goes alone: it proves the credential, and shows what a run costs. */
  private synchronized Reply.@Nullable Failure awaitTurn() {
    try {
      while (halt == null && underWay > 0 && (!proven || left() < dearest)) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("interrupted", "run the command again", e);
    }
    return halt == null && left() < dearest ? overCeiling() : halt;
  }

  public static Reply.Failure overCeiling() {
    return new Reply.Failure(
        "the cost ceiling was reached", "raise it with --max-cost", Reply.Reach.EVERY_RUN);
  }

  private synchronized void settle(Reply<?> reply) {
    underWay--;
    spent += reply.cost();
    dearest = Math.max(dearest, reply.cost());
    Reply.Failure failure = reply.failure();
    proven |= failure == null;
    if (halt == null
        && failure != null
        && (failure.reach() == Reply.Reach.EVERY_RUN
            || (failure.reach() == Reply.Reach.THIS_RUN && !proven))) {
      halt = failure;
    }
    notifyAll();
  }
}
