package mdm.reference.resolve;

import java.nio.file.Path;

/** One reading of a path: the folder that it counts from, and the real path that it then names. */
public record Place(Path base, Path target) {}
