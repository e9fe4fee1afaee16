package mdm.share.pack;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mdm.host.ManifestFaults;

/** What there is to tell of refreshing a marketplace's manifest, each sentence once. */
public final class Remarks {
  private final Set<String> changes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> problems = new LinkedHashSet<>();

  Remarks() {}

  void change(String sentence) {
    changes.add(sentence);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  void problem(String sentence) {
    problems.add(sentence);
  }

  void faults(String file, List<ManifestFaults.Fault> faults) {
    faults.forEach(fault -> problem(file + ": " + fault.problem() + "; " + fault.remedy()));
  }

  public List<String> changes() {
    return List.copyOf(changes);
  }

  /** What does not reach the people who install from the marketplace, and why. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** What is still wrong with the manifest, and only a person can mend. */
  public List<String> problems() {
    return List.copyOf(problems);
  }
}
