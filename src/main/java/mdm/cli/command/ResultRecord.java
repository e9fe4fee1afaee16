package mdm.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.write.Plan;

/** What a command last wrote to a file in a skill, to tell that from the skill's own files. */
record ResultRecord(Disk disk, Environment environment, String command, Path result) {
  private Path place() {
    return environment
        .stateFolder()
        .resolve("results")
        .resolve(Hashes.of(PathText.of(result)) + ".json");
  }

  private byte[] describing(byte[] content) {
    return Json.versioned()
        .put("file", PathText.of(result))
        .put("command", command)
        .put("hash", Hashes.of(content))
        .pretty()
        .getBytes(UTF_8);
  }

  /** Whether the file is as this command left it. An empty one has nothing to lose either. */
  boolean allowsReplacing() {
    try {
      byte[] content = disk.scan(result, Limits.DOCUMENT_BYTES);
      return content.length == 0
          || Arrays.equals(disk.scan(place(), Limits.JSON_BYTES), describing(content));
    } catch (IOException none) {
      return false;
    }
  }

  Plan save(byte[] content) {
    return new Plan(disk, PathText.parent(place())).write(place(), describing(content));
  }
}
