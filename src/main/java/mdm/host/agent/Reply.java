package mdm.host.agent;

import org.jspecify.annotations.Nullable;

/** How one run ended: with a value or a failure, and at a cost in dollars. */
public record Reply<T>(@Nullable T value, @Nullable Failure failure, double cost) {
  /** What else a failure is bound to befall. */
  public enum Reach {
    THIS_RUN,
    THIS_SKILL,
    EVERY_RUN
  }

  /** Why there is no answer. */
  public record Failure(String problem, String remedy, Reach reach) {}

  public static <T> Reply<T> of(T value, double cost) {
    return new Reply<>(value, null, cost);
  }

  public static <T> Reply<T> failed(Failure failure, double cost) {
    return new Reply<>(null, failure, cost);
  }
}
