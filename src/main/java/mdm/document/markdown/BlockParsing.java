package mdm.document.markdown;

import static java.util.Objects.requireNonNull;

import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.CustomBlockParserFactory;
import com.vladsch.flexmark.parser.block.MatchedBlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.FencedCodeBlockParser;
import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import mdm.io.Limits;
import org.jspecify.annotations.Nullable;

/** flexmark, set up to find blocks only and to agree with today's CommonMark about them. */
final class BlockParsing {
  private static final DataHolder OPTIONS = options();
  private static final BlockStarts STARTS = new BlockStarts(OPTIONS);
  private static final Parser PARSER =
      Parser.builder(OPTIONS)
          .customInlineParserFactory(
              (options, special, delimiters, processors, linkRefs, extensions) ->
                  new InlineParserImpl(
                      options, special, delimiters, processors, linkRefs, extensions) {
                    @Override
                    public void parse(BasedSequence content, Node block) {
                      // InlineScanner does this job.
                    }
                  })
          .customBlockParserFactory(new Corrections())
          .build();

  private BlockParsing() {}

  private static DataHolder options() {
    // As a block, the text of a fence is not copied.
    MutableDataSet options = new MutableDataSet().set(Parser.FENCED_CODE_CONTENT_BLOCK, true);
    // InlineScanner stands in for the first three, and BlockStarts calls the rest.
    List.of(
            Parser.REFERENCE_PARAGRAPH_PRE_PROCESSOR,
            Parser.ASTERISK_DELIMITER_PROCESSOR,
            Parser.UNDERSCORE_DELIMITER_PROCESSOR,
            Parser.BLOCK_QUOTE_PARSER,
            Parser.HEADING_PARSER,
            Parser.FENCED_CODE_BLOCK_PARSER,
            Parser.HTML_BLOCK_PARSER,
            Parser.THEMATIC_BREAK_PARSER,
            Parser.LIST_BLOCK_PARSER,
            Parser.INDENTED_CODE_BLOCK_PARSER)
        .forEach(key -> options.set(key, false));
    return options.toImmutable();
  }

  static void setUp() {
    PARSER.parse("# a\n\n- b\n\n```\nc\n```\n");
  }

  static Node parse(String text) throws IOException {
    try {
      return PARSER.parse(text);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } catch (StackOverflowError e) {
      throw new IOException("one line repeats a Markdown marker thousands of times", e);
    }
  }

  /** Wraps what follows a fence that was ended by its list item or quote. It has no text. */
  static final class AfterFence extends Block {
    @Override
    public BasedSequence[] getSegments() {
      return EMPTY_SEGMENTS;
    }
  }

  /** Limits nesting, and lets a heading follow a fence that its container closed. */
  private static final class Corrections implements CustomBlockParserFactory, BlockParserFactory {
    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
      // Each level of a list takes two parsers.
      if (state.getActiveBlockParsers().size() > 2 * Limits.MARKDOWN_DEPTH) {
        throw new UncheckedIOException(
            new IOException(
                "its lists or quotes are nested deeper than the limit of "
                    + Limits.MARKDOWN_DEPTH));
      }
      // flexmark starts no heading while a fence is its active block, even one that has ended.
      boolean hidden =
          state.getActiveBlockParser() instanceof FencedCodeBlockParser
              && state.getIndent() < 4
              && state
                  .getLine()
                  .subSequence(state.getNextNonSpaceIndex())
                  .toString()
                  .matches("#{1,6}([ \\t].*)?");
      return hidden
          ? BlockStart.of(new AfterFenceParser()).atIndex(state.getIndex())
          : STARTS.tryStart(state, matched);
    }

    @Override
    public BlockParserFactory apply(DataHolder options) {
      return this;
    }

    @Override
    public Set<Class<?>> getAfterDependents() {
      return Set.of();
    }

    @Override
    public Set<Class<?>> getBeforeDependents() {
      return Set.of();
    }

    @Override
    public boolean affectsGlobalScope() {
      return false;
    }
  }

  private static final class AfterFenceParser extends AbstractBlockParser {
    private final AfterFence block = new AfterFence();

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      return BlockContinue.none();
    }

    @Override
    public boolean isContainer() {
      return true;
    }

    @Override
    public boolean canContain(ParserState state, BlockParser parser, Block child) {
      return true;
    }

    @Override
    public void closeBlock(ParserState state) {
      block.setCharsFromContent();
    }
  }
}
