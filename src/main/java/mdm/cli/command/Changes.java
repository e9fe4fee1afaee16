package mdm.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdm.io.Disk;
import mdm.io.write.Plan;
import mdm.io.write.Writes;
import mdm.term.Console;

/** What one command is going to write. It is all applied together, or none of it is. */
final class Changes {
  private record Delivery(OutputFile file, byte[] content) {}

  private final Disk disk;
  private final Writes writes;
  private final Console console;
  private final List<Plan> pending = new ArrayList<>();
  private final List<Plan> shown = new ArrayList<>();
  private final List<Delivery> deliveries = new ArrayList<>();
  private boolean made;

  Changes(Disk disk, Writes writes, Console console) {
    this.disk = disk;
    this.writes = writes;
    this.console = console;
  }

  void add(Plan plan) {
    console.hold();
    pending.add(plan);
  }

  /** For a dry run, which fails wherever the real one would. */
  void check(Plan plan) {
    writes.check(plan);
    shown.add(plan);
  }

  void deliver(OutputFile file, byte[] content) {
    console.hold();
    deliveries.add(new Delivery(file, content));
  }

  /** For a dry run, which fails wherever the real one would. */
  void check(OutputFile file, byte[] content) {
    if (!file.isStream()) {
      check(file.plan(content, plans()));
    }
  }

  private List<Plan> plans() {
    return Stream.concat(pending.stream(), shown.stream()).toList();
  }

  boolean anyMade() {
    return made;
  }

  /** Applies a plan that puts back all that was changed. */
  void takeBack(Plan reversed) {
    writes.apply(reversed);
    made = false;
  }

  void commit() {
    List<Console.Chunk> report = console.release();
    List<Delivery> streams = new ArrayList<>();
    for (Delivery result : deliveries) {
      if (result.file().isStream()) {
        streams.add(result);
      } else {
        pending.add(result.file().plan(result.content(), plans()));
      }
    }
    deliveries.clear();
    Plan plan = Plan.merge(disk, pending);
    writes.apply(plan);
    made |= !plan.isEmpty();
    pending.clear();
    disk.forget();
    console.replay(report);
    streams.forEach(result -> Writes.append(result.file().path(), result.content()));
  }
}
