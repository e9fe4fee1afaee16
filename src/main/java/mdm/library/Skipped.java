package mdm.library;

import java.nio.file.Path;

/** A page, or a folder that may hold some, that was not checked. */
public record Skipped(Path path, String reason) {}
