package mdm.reference.sweep;

import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.io.PathText;
import mdm.library.pages.Pages;

/**
 * One place where a text holds the subject's name.
 *
 * @param span the name alone, without a file's extension
 * @param inAddress whether it stands in a link's address, where a new name can be escaped
 */
public record Naming(Document document, Span span, Kind kind, boolean inAddress) {
  /** How surely it means the subject, the surest first. */
  public enum Kind {
    /** A path or a command that leads to it. */
    EXACT,
    /** It looks like a path to it, but mdm cannot prove that, or must not change the file. */
    BREAKS,
    /** The name is set apart: in quotes or code, after a slash, or beside the word "skill". */
    NAMES,
    WORD
  }

  public Naming as(Kind other) {
    return new Naming(document, span, other, inAddress);
  }

  public int line() {
    return document.lines().lineOf(span.start());
  }

  /** Whether it is a part of a longer path, as opposed to a word or a command such as /kiln. */
  public boolean isInPath() {
    String text = document.text();
    String lead = text.substring(Math.max(0, span.start() - 2), span.start());
    return text.startsWith("/", span.end()) || lead.matches("[\\w.][/\\\\]|\\\\\\\\");
  }

  /** As in /kiln, which may be a command, a route or a folder at the root. */
  boolean followsOnlyASlash() {
    return document
        .text()
        .substring(Math.max(0, span.start() - 2), span.start())
        .matches("[^\\w.})]?/");
  }

  /** Whether it is the string "/kiln" in a program's source. */
  boolean isRoute() {
    String text = document.text();
    boolean isQuoted =
        Stream.of("\"", "'")
            .anyMatch(
                quote ->
                    text.startsWith(quote + "/", span.start() - 2)
                        && text.startsWith(quote, span.end()));
    return isQuoted && !Pages.isPage(PathText.name(document.path()));
  }

  /** Whether another name can stand here without quotes. */
  public boolean canBe(String name) {
    return inAddress || name.matches("[\\p{L}\\p{M}\\p{N}_.+@~-]+");
  }

  public Edit editTo(String name) {
    return new Edit(span, inAddress ? Address.encode(name) : name);
  }
}
