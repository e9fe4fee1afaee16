package mdm.io.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Translates paths from before some moves to after them, and back. */
final class Moves {
  private final List<Change.Move> moves = new ArrayList<>();

  void add(Change.Move move) {
    moves.add(move);
  }

  List<Change.Move> all() {
    return moves;
  }

  Path after(Path path) {
    for (Change.Move move : moves) {
      if (path.startsWith(move.from())) {
        return move.path().resolve(move.from().relativize(path));
      }
    }
    return path;
  }

  /** Where the thing at this place came from; empty for a place that a move has left. */
  Optional<Path> before(Path place) {
    for (Change.Move move : moves) {
      if (place.startsWith(move.path())) {
        return Optional.of(move.from().resolve(move.path().relativize(place)));
      }
    }
    boolean left = moves.stream().anyMatch(move -> place.startsWith(move.from()));
    return left ? Optional.empty() : Optional.of(place);
  }
}
