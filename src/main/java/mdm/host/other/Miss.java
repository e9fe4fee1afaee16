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
    /** The host does not read the library at all. */
    UNLINKED,
    PLACE,
    NAME_TAKEN,
    BYTE_ORDER_MARK,
    /** The frontmatter cannot be found or parsed. */
    SYNTAX,
    HINT_NOT_TEXT,
    NAME_NOT_FOLDER,
    NAME_FORM,
    LONG_DESCRIPTION,
    /** Any other fault of the file. */
    HEADER
  }

  static Miss of(Kind kind, String reason, String help) {
    return new Miss(kind, reason, Span.START, help, List.of());
  }
}
