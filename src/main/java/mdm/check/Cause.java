package mdm.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdm.check.rule.Finding;

/** One fault, with every place where it shows. */
public record Cause(List<Finding> places) {
  /** In the order of their first places. */
  public static List<Cause> of(List<Finding> findings) {
    Map<String, List<Finding>> causes = new LinkedHashMap<>();
    for (Finding finding : findings) {
      causes.computeIfAbsent(finding.cause(), unused -> new ArrayList<>()).add(finding);
    }
    return causes.values().stream().map(Cause::new).toList();
  }

  public Finding first() {
    return places.get(0);
  }
}
