package mdm.shard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Counts the links of one file as they pass, to note or to recall how each was first written. */
final class Spellings {
  private final Map<String, Integer> seen = new HashMap<>();
  private final Map<String, String> recorded = new HashMap<>();
  private final List<Manifest.Spelling> noted = new ArrayList<>();

  Spellings(List<Manifest.Spelling> known) {
    known.forEach(link -> recorded.put(link.nth() + " " + link.now(), link.was()));
  }

  /** Notes the original only where undoing by rule would give something else. */
  void note(String now, String was, boolean ruleUndoesIt) {
    int nth = seen.merge(now, 1, Integer::sum);
    if (!ruleUndoesIt) {
      noted.add(new Manifest.Spelling(now, nth, was));
    }
  }

  Optional<String> recall(String now) {
    return Optional.ofNullable(recorded.get(seen.merge(now, 1, Integer::sum) + " " + now));
  }

  List<Manifest.Spelling> noted() {
    return noted;
  }
}
