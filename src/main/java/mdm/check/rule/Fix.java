package mdm.check.rule;

import java.util.List;
import mdm.document.text.Edit;

/** A repair of a finding's file. An unsafe one is a guess, and is applied only when asked for. */
public sealed interface Fix {
  boolean safe();

  static Fix certain(Edit edit) {
    return new Splice(List.of(edit), true);
  }

  static Fix guess(Edit edit) {
    return new Splice(List.of(edit), false);
  }

  /** Splices into the text. */
  record Splice(List<Edit> edits, boolean safe) implements Fix {}

  /** Saves the same text as UTF-8 without a mark. */
  record SaveAsUtf8(boolean safe) implements Fix {}

  /** Gives the file another name in its folder. */
  record RenameTo(String name, boolean safe) implements Fix {}
}
