package mdm.host;

import java.util.List;
import mdm.document.text.Span;
import mdm.io.cache.Codec;
import mdm.io.cache.Tape;

/**
 * A place in a skill's body that a host acts on before the model sees it.
 *
 * @param text the number of an argument, a command, a path, or a variable's name
 */
public record Expansion(Kind kind, Span span, String text) {
  public static final Codec<List<Expansion>> CODEC =
      Codec.listOf(
          new Codec<>() {
            @Override
            public void write(Expansion expansion, Tape tape) {
              expansion.span.write(tape.put(expansion.kind.name())).put(expansion.text);
            }

            @Override
            public Expansion read(Tape tape) {
              return new Expansion(Kind.valueOf(tape.text()), Span.read(tape), tape.text());
            }
          });

  /** What the host does there. */
  public enum Kind {
    ARGUMENT,
    COMMAND,
    /** A command that earlier versions ran, and the one that was observed leaves alone. */
    FORMER_COMMAND,
    ATTACHMENT,
    /** A variable that looks like one of the host's, and that it does not replace here. */
    UNSET_VARIABLE
  }
}
