package mdm.git.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.ContentMergeStrategy;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;

/**
 * Two sets of changes to one text, put together.
 *
 * @param overlaps whether both changed the same lines, which then stand between markers
 */
public record Merged(Content content, boolean overlaps) {
  /** Whose lines stand where both changed the same ones. */
  public enum Side {
    NEITHER,
    OURS,
    THEIRS
  }

  public static Merged of(
      Content base, Content ours, Content theirs, Side winner, boolean executable) {
    MergeAlgorithm algorithm = new MergeAlgorithm();
    algorithm.setContentMergeStrategy(
        winner == Side.OURS
            ? ContentMergeStrategy.OURS
            : winner == Side.THEIRS ? ContentMergeStrategy.THEIRS : ContentMergeStrategy.CONFLICT);
    MergeResult<RawText> result =
        algorithm.merge(
            RawTextComparator.DEFAULT,
            new RawText(base.withLf().bytes()),
            new RawText(ours.withLf().bytes()),
            new RawText(theirs.withLf().bytes()));
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      new MergeFormatter().formatMerge(text, result, List.of("base", "yours", "upstream"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Merged(new Content(text.toByteArray(), executable), result.containsConflicts());
  }
}
