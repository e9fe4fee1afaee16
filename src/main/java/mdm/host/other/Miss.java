package mdm.host.other;

import java.util.List;
import mdm.document.text.Edit;
import mdm.document.text.Span;

/**
 * Why a host does not load a skill.
 *
 * @param repair what would mend it for certain, if anything
 */
public record Miss(Kind kind, String reason, Span span, String help, List<Edit> repair) {
  /** Where the fault lies. */
  public enum Kind {
    PLACE,
    HEADER,
    NAME_TAKEN
  }

  static Miss of(Kind kind, String reason, String help) {
    return new Miss(kind, reason, Span.START, help, List.of());
  }
}
