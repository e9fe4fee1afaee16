package mdm.host;

import mdm.document.text.Span;

/**
 * A place in a skill's body that a host acts on before the model sees it.
 *
 * @param text the number of an argument, a command, a path, or a variable's name
 */
public record Expansion(Kind kind, Span span, String text) {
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
