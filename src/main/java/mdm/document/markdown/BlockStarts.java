package mdm.document.markdown;

import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.BlockQuoteParser;
import com.vladsch.flexmark.parser.core.FencedCodeBlockParser;
import com.vladsch.flexmark.parser.core.HeadingParser;
import com.vladsch.flexmark.parser.core.HtmlBlockParser;
import com.vladsch.flexmark.parser.core.IndentedCodeBlockParser;
import com.vladsch.flexmark.parser.core.ListBlockParser;
import com.vladsch.flexmark.parser.core.ThematicBreakParser;
import com.vladsch.flexmark.util.data.DataHolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import mdm.io.Limits;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/**
 * Offers a line only to those of flexmark's parsers that its first character could start. Left to
 * itself, flexmark builds all seven for each file and tries the patterns of each on each line.
 */
final class BlockStarts implements BlockParserFactory {
  private final BlockParserFactory quote;
  private final BlockParserFactory heading;
  private final BlockParserFactory fence;
  private final BlockParserFactory html;
  private final BlockParserFactory rule;
  private final BlockParserFactory list;
  private final BlockParserFactory indented;

  BlockStarts(DataHolder options) {
    quote = new BlockQuoteParser.Factory().apply(options);
    heading = new HeadingParser.Factory().apply(options);
    fence = new FencedCodeBlockParser.Factory().apply(options);
    html = new HtmlBlockParser.Factory().apply(options);
    rule = new ThematicBreakParser.Factory().apply(options);
    list = new ListBlockParser.Factory().apply(options);
    indented = new IndentedCodeBlockParser.Factory().apply(options);
  }

  @Override
  public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    char first = state.getLine().charAt(state.getNextNonSpaceIndex());
    if (first == '#' || first == '`' || first == '~') {
      requireShortRuns(state.getLine());
    }
    BlockStart start =
        switch (first) {
          case '>' -> quote.tryStart(state, matched);
          case '#', '=' -> heading.tryStart(state, matched);
          case '`', '~' -> fence.tryStart(state, matched);
          case '<' -> html.tryStart(state, matched);
          case '-', '*', '_' -> holdsOnly(state, first) ? underlineOrRule(state, matched) : null;
          default -> null;
        };
    if (start == null && "-*+0123456789".indexOf(first) >= 0) {
      start = list.tryStart(state, matched);
    }
    return start != null ? start : indented.tryStart(state, matched);
  }

  private @Nullable BlockStart underlineOrRule(ParserState state, MatchedBlockParser matched) {
    BlockStart underline = heading.tryStart(state, matched);
    return underline != null ? underline : rule.tryStart(state, matched);
  }

  /** flexmark's patterns for headings and fences take time that grows with the square of a run. */
  private static void requireShortRuns(CharSequence line) {
    int run = 0;
    for (int at = 0; line.length() > Limits.MARKER_RUN && at < line.length(); at++) {
      run = " \t#`~".indexOf(line.charAt(at)) < 0 ? 0 : run + 1;
      if (run > Limits.MARKER_RUN) {
        throw new UncheckedIOException(
            new IOException(
                "a heading or fence has more spaces or markers in a row than the limit of "
                    + Words.number(Limits.MARKER_RUN)));
      }
    }
  }

  private static boolean holdsOnly(ParserState state, char mark) {
    CharSequence line = state.getLine();
    for (int at = state.getNextNonSpaceIndex(); at < line.length(); at++) {
      if (line.charAt(at) != mark && line.charAt(at) > ' ') {
        return false;
      }
    }
    return true;
  }
}
