package mdm.library;

import java.nio.file.Path;

/** Something that looks like a skill, or may hold some, and was not checked. */
public record Skipped(Path path, String reason) {}
