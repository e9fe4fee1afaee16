package mdm.reference.judge;

import com.google.errorprone.annotations.Immutable;
import java.util.List;
import mdm.reference.lookup.Fact;

/** Holds when all of some facts do, and none of some others. They are asked in this order. */
@Immutable
final class Condition {
  @SuppressWarnings("Immutable") // Both lists come from List.of.
  private final List<Fact> all;

  @SuppressWarnings("Immutable")
  private final List<Fact> none;

  private Condition(List<Fact> all, List<Fact> none) {
    this.all = all;
    this.none = none;
  }

  static Condition when(Fact... all) {
    return new Condition(List.of(all), List.of());
  }

  Condition unless(Fact... facts) {
    return new Condition(all, List.of(facts));
  }

  boolean holds(Facts facts) {
    return all.stream().allMatch(facts::holds) && none.stream().noneMatch(facts::holds);
  }
}
