package mdm.shard;

import java.nio.file.Path;
import java.util.List;
import mdm.io.write.Plan;
import mdm.reference.sweep.Mention;

/**
 * A planned shard or assemble, as it is reported.
 *
 * @param repointed how many links in other files change
 * @param mentions what will break and has to be mended by hand
 */
public record Outcome(
    Plan plan,
    Path source,
    Path destination,
    List<Shard> shards,
    int repointed,
    List<Mention> mentions) {
  /** A file, and the title of the section in it. */
  public record Shard(Path file, String title) {}

  static List<Shard> shards(List<Section> sections) {
    return sections.stream()
        .map(section -> new Shard(section.file(), section.heading().title()))
        .toList();
  }
}
