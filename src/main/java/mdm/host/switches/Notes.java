package mdm.host.switches;

import java.util.List;
import java.util.Optional;
import mdm.host.switches.edit.Draft;
import mdm.host.switches.edit.Replaced;

/** What is said of a setting that has more values than off and on. */
final class Notes {
  private Notes() {}

  static String replaced(String value) {
    return "it was " + value + ", which enable will put back";
  }

  /** On another machine, or after an edit by hand, a narrower value may have been lost. */
  static Optional<String> restored(Draft before, List<String> path, String narrower) {
    Optional<Replaced> record = before.undo().at(path);
    if (record.isEmpty()) {
      return Optional.of(
          "mdm has no record of what stood there before; if it was \"%s\", set that again"
              .formatted(narrower));
    }
    return record.map(Replaced::was).map(was -> "it is " + was + " again");
  }
}
