package mdm.reference.lookup;

import java.util.List;
import mdm.document.text.Edit;
import mdm.document.text.Span;

/** What to write in place of a mention. The edits are a guess unless it is {@code certain}. */
public record Repair(String text, List<Edit> edits, boolean certain) {
  static Repair guess(Span span, String text) {
    return new Repair(text, List.of(new Edit(span, text)), false);
  }

  public Repair doubted() {
    return new Repair(text, edits, false);
  }
}
