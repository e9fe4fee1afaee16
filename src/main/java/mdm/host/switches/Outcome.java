package mdm.host.switches;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What came of switching one skill in one host.
 *
 * @param file the settings that hold the switch; null where the host has none
 * @param changed whether any file changes
 * @param reached whether the host, by all its settings, is left in the state that was asked for
 * @param note what prevents that, or what else the user should know
 */
public record Outcome(
    String skill,
    String host,
    @Nullable Path file,
    boolean changed,
    boolean reached,
    State state,
    String note) {}
