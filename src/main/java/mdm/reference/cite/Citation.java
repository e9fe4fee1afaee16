package mdm.reference.cite;

import java.util.List;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.document.text.Span;
import mdm.io.cache.Codec;
import mdm.io.cache.Tape;
import org.jspecify.annotations.Nullable;

/**
 * A place where a text names a file, a skill or something else of the project.
 *
 * @param lead what stands before the path, such as {@code @} or a variable with its slash; for a
 *     task, its {@link TaskKind}
 * @param path the path with escapes undone, or the name
 * @param tail what follows it: a fragment or a line number
 * @param label a link's text, where that repeats its address
 */
public record Citation(
    Kind kind, Span span, String lead, String path, String tail, @Nullable Span label) {

  /** How it is written, which decides how much it proves. */
  public enum Kind {
    LINK,
    CODE,
    PROSE,
    ATTACHMENT,
    /** A script that a command runs. */
    COMMAND,
    /** Any other word that may be a path, or the end of one. Only history can tell. */
    SAMPLE,
    /** An entry of a drawn tree, whose path takes in the folders above it. */
    DRAWN,
    /** A path in a manifest or in a hook's settings. */
    ENTRY,
    /** {@code /name}, {@code plugin:name}, or a name beside the word "skill". */
    SKILL,
    /** A skill's name alone in a code span, which may be a coincidence. */
    MENTION,
    /** A heading that is quoted beside its file. */
    TITLE,
    /** A script, a target or a workspace's package that a command names. */
    TASK,
    /** An identifier, or the name of a package. */
    NAME,
    /** A pattern in frontmatter for the files that a page applies to. */
    GLOB
  }

  private static final List<Kind> KINDS = List.of(Kind.values());

  static final Codec<List<Citation>> CODEC =
      Codec.listOf(
          new Codec<>() {
            @Override
            public void write(Citation citation, Tape tape) {
              citation
                  .span
                  .write(tape.put(KINDS.indexOf(citation.kind)))
                  .put(citation.lead)
                  .put(citation.path)
                  .put(citation.tail)
                  .put(citation.label != null);
              if (citation.label != null) {
                citation.label.write(tape);
              }
            }

            @Override
            public Citation read(Tape tape) {
              return new Citation(
                  KINDS.get(tape.number()),
                  Span.read(tape),
                  tape.text(),
                  tape.text(),
                  tape.text(),
                  tape.flag() ? Span.read(tape) : null);
            }
          });

  /** Those of the document, in the order of its text. */
  public static List<Citation> in(Document document) {
    return document.recall("citations", CODEC, () -> CitationFinder.find(document, false));
  }

  /** Of something that is written just as it is named. */
  public static Citation plain(Kind kind, Span span, String name) {
    return new Citation(kind, span, "", name, "", null);
  }

  /** Whether a name survives being written after a slash, with no quotes. */
  public static boolean canNameSkill(String name) {
    return name.matches("[\\p{L}\\p{N}]([\\p{L}\\p{M}\\p{N}_.-]*[\\p{L}\\p{M}\\p{N}_-])?");
  }

  /** The same citation of another path. */
  public Citation of(String other) {
    return new Citation(kind, span, lead, other, tail, label);
  }

  public boolean namesSkill() {
    return kind == Kind.SKILL || kind == Kind.MENTION;
  }

  public boolean isBareName() {
    return lead.isEmpty() && !path.contains("/");
  }

  public boolean hasVariable() {
    return lead.endsWith("/") && !namesSkill();
  }

  /** The fragment without its hash; empty if there is none. */
  public String anchor() {
    return Address.of(tail).anchor();
  }
}
