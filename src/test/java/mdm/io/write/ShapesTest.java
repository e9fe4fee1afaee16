package mdm.io.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import mdm.io.Refusal;
import mdm.testing.Killed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every shape of plan is whole or not at all, wherever it is stopped. */
class ShapesTest extends Writing {
  @ParameterizedTest
  @EnumSource
  void theResultIsWhatThePreviewShowed(Shape shape) throws IOException {
    Plan plan = shape.lay(this);
    assertThat(contents(plan.preview())).isEqualTo(shape.result);
    apply(plan);
    assertThat(contents()).isEqualTo(shape.result);
    assertThat(list(STATE)).containsExactly("lock");
    assertThat(warnings).isEmpty();
  }

  /** Stops the plan at each point in turn; after {@code then}, all must be as it was. */
  private void stopEverywhere(Shape shape, Writes.Observer fault, Consumer<Throwable> then)
      throws IOException {
    Plan plan = shape.lay(this);
    Map<String, String> before = snapshot(".");
    backdateTheFiles();
    int point = 1;
    while (true) {
      Writes writes = writes(at(point, fault));
      Throwable stop = catchThrowable(() -> writes.apply(plan));
      if (stop == null) {
        break;
      }
      then.accept(stop);
      assertThat(snapshot(".")).as("point %d", point++).isEqualTo(before);
      assertThat(list(STATE)).containsExactly("lock");
    }
    assertThat(point).isGreaterThan(plan.changes().size());
    assertThat(contents()).isEqualTo(shape.result);
  }

  @ParameterizedTest
  @EnumSource
  void aFailureUndoesIt(Shape shape) throws IOException {
    stopEverywhere(
        shape,
        FULL_DISK,
        stop -> assertThat(stop).isInstanceOf(Refusal.class).hasMessageContaining("No space"));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theNextRunUndoesItAfterAKill(Shape shape) throws IOException {
    stopEverywhere(
        shape,
        KILL,
        stop -> {
          assertThat(stop).isInstanceOf(Killed.class);
          backdateTheJournal();
          assertThat(recover()).isTrue();
        });
    assertThat(warnings).isNotEmpty().allMatch(text -> text.contains("back as they were"));
  }

  @ParameterizedTest
  @EnumSource
  void undoingItTwiceDoesNoHarm(Shape shape) throws IOException {
    Plan plan = shape.lay(this);
    Map<String, String> before = snapshot(".");
    kill(plan, atTheEnd(KILL));
    Journal journal = Journal.read(journal());
    Undo.run(journal, warnings::add);
    Undo.run(journal, warnings::add);
    assertThat(snapshot(".")).isEqualTo(before);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aRunThatWasKilledWhileItTidiedIsFinished(Shape shape) throws IOException {
    kill(shape.lay(this), atTheEnd(KILL));
    Files.move(journal(), Journals.done(journal()));
    recover();
    assertThat(contents()).isEqualTo(shape.result);
    assertThat(warnings).singleElement().asString().contains("it had made all its changes");
    assertThat(list(STATE)).containsExactly("lock");
  }

  /** Runs the steps as they are when the folder x lies on another disk than its destination. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*MOVE.*")
  void aMoveByCopyEndsAndIsUndoneAlike(Shape shape) throws IOException {
    Set<Path> byCopy = Set.of(path("x"));
    List<Change> steps = new Transaction(shape.lay(this), byCopy, environment()).steps();
    assertThat(steps).noneMatch(Change.Move.class::isInstance);
    Map<String, String> before = snapshot(".");
    backdateTheFiles();
    Journal journal = Journal.of(steps);
    for (int point = 1; ; point++) {
      Steps runner = new Steps(environment(), warnings::add, at(point, KILL));
      Throwable stop = catchThrowable(() -> runner.run(steps, journal));
      if (stop == null) {
        break;
      }
      assertThat(stop).isInstanceOf(Killed.class);
      assertThat(LaterWork.since(journal, BEGAN)).isEmpty();
      Undo.run(journal, warnings::add);
      assertThat(snapshot(".")).as("point %d", point).isEqualTo(before);
    }
    journal.finish();
    assertThat(contents()).isEqualTo(shape.result);
    assertThat(warnings).isEmpty();
  }
}
