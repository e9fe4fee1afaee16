package mdm.share;

import java.nio.file.Path;
import java.util.List;

/**
 * A skill whose files are about to be written.
 *
 * @param risks what in it is new and can run or hide
 * @param warnings why it may not work where it lands
 */
public record Arrival(Path folder, List<String> risks, List<String> warnings) {}
