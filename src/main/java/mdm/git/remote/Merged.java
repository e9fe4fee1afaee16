package mdm.git.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.ContentMergeStrategy;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;

/**
 * Two sets of changes to one text, put together.
 *
 * @param overlaps whether both changed the same lines. Unless a side won, they stand between {@link
 *     Markers}.
 */
public record Merged(Content content, boolean overlaps) {
  /** Whose lines stand where both changed the same ones. */
  public enum Side {
    NEITHER,
    OURS,
    THEIRS
  }

  /** A side that only converted the line endings has not changed every line. The mode is ours. */
  public static Merged of(Content base, Content ours, Content theirs, Side winner) {
    LineEndings endings = endingsOfResult(base, ours, theirs);
    UnaryOperator<Content> plain = endings == LineEndings.MIXED ? text -> text : Content::withLf;
    Merged merged = ofLines(plain.apply(base), plain.apply(ours), plain.apply(theirs), winner);
    return new Merged(endings.applyTo(merged.content), merged.overlaps);
  }

  /** MIXED means that every line keeps its own, as a field of a CSV file must. */
  private static LineEndings endingsOfResult(Content base, Content ours, Content theirs) {
    Optional<LineEndings> byUser = LineEndings.conversion(base, ours);
    if (byUser.isPresent()) {
      return byUser.get();
    }
    LineEndings mine = LineEndings.of(ours);
    LineEndings upstreams = LineEndings.of(theirs);
    if (mine == LineEndings.MIXED || upstreams == LineEndings.MIXED) {
      return LineEndings.MIXED;
    }
    return upstreams == LineEndings.NONE ? mine : upstreams;
  }

  private static Merged ofLines(Content base, Content ours, Content theirs, Side winner) {
    MergeResult<RawText> result = merge(base, ours, theirs, Side.NEITHER);
    boolean overlaps = result.containsConflicts();
    if (overlaps && winner != Side.NEITHER) {
      result = merge(base, ours, theirs, winner);
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      new MergeFormatter()
          .formatMerge(text, result, List.of("base", Markers.OURS, Markers.THEIRS), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Merged(new Content(text.toByteArray(), ours.mode()), overlaps);
  }

  private static MergeResult<RawText> merge(
      Content base, Content ours, Content theirs, Side winner) {
    MergeAlgorithm algorithm = new MergeAlgorithm();
    algorithm.setContentMergeStrategy(
        switch (winner) {
          case OURS -> ContentMergeStrategy.OURS;
          case THEIRS -> ContentMergeStrategy.THEIRS;
          case NEITHER -> ContentMergeStrategy.CONFLICT;
        });
    return algorithm.merge(
        RawTextComparator.DEFAULT,
        new RawText(base.bytes()),
        new RawText(ours.bytes()),
        new RawText(theirs.bytes()));
  }
}
