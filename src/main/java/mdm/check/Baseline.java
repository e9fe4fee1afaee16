package mdm.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.document.text.TextFile;
import mdm.io.Json;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Workspace;

/** Findings that a library has accepted for now. They are known by subject, so lines may move. */
public final class Baseline {
  public static final String FILE = ".mdm-baseline.json";

  private record Key(String file, String rule, String subject) {
    static final Comparator<Key> ORDER =
        Comparator.comparing(Key::file).thenComparing(Key::rule).thenComparing(Key::subject);

    boolean isReference() {
      return rule.startsWith("ref-");
    }

    /** A missing path is one fault, whether or not history is there to say what became of it. */
    Key loosely() {
      // Bad quoting is one fault too, whether or not the host repairs it.
      return new Key(
          file,
          isReference() ? "ref" : rule.replace("frontmatter-unquoted", "frontmatter-invalid"),
          subject);
    }
  }

  private final Workspace workspace;
  private final Map<Key, Integer> counts = new TreeMap<>(Key.ORDER);

  private Baseline(Workspace workspace) {
    this.workspace = workspace;
  }

  public static Path file(Workspace workspace) {
    return workspace.root().resolve(FILE);
  }

  /** Empty if there is no file. */
  public static Baseline read(Workspace workspace) {
    Baseline baseline = new Baseline(workspace);
    if (workspace.tree().isTaken(file(workspace))) {
      for (Json item :
          TextFile.readStored(
                  workspace.tree(),
                  file(workspace),
                  "restore it from git, or delete it and run: mdm validate --write-baseline")
              .children("findings")) {
        baseline.counts.merge(
            new Key(
                Words.composed(item.string("file").orElse("")),
                item.string("rule").orElse(""),
                item.string("subject").orElse("")),
            item.integer("count", 1),
            Integer::sum);
      }
    }
    return baseline;
  }

  private Key key(Finding finding) {
    return new Key(
        finding.rule().isAboutItsFile() ? workspace.portable(finding.file()) : "",
        finding.rule().id(),
        finding.subject());
  }

  /** The findings that it does not cover. */
  List<Finding> filter(List<Finding> findings) {
    if (counts.isEmpty()) {
      return findings;
    }
    Map<Key, Integer> left = new TreeMap<>(Key.ORDER);
    counts.forEach((key, count) -> left.merge(key.loosely(), count, Integer::sum));
    return findings.stream()
        .filter(finding -> left.merge(key(finding).loosely(), -1, Integer::sum) < 0)
        .toList();
  }

  /**
   * Accepts these findings in place of what was accepted for the files that were checked.
   *
   * @param sawHistory if not, an accepted reference stays, since a full run may still report it
   */
  Plan rewrite(
      Selection selection, boolean everything, List<Finding> findings, boolean sawHistory) {
    Map<Key, Integer> before = Map.copyOf(counts);
    List<String> checked =
        Stream.concat(
                selection.allEntries().stream().map(Entry::root), selection.allFiles().stream())
            .map(workspace::portable)
            .toList();
    counts
        .keySet()
        .removeIf(
            key ->
                everything
                    || (key.file().isEmpty() && selection.whole())
                    || checked.stream()
                        .anyMatch(
                            root -> key.file().equals(root) || key.file().startsWith(root + "/")));
    findings.stream()
        .filter(finding -> finding.severity() != Severity.INFO)
        .forEach(finding -> counts.merge(key(finding), 1, Integer::sum));
    if (!sawHistory) {
      keepReferences(before);
    }
    return workspace.plan().write(file(workspace), serialize());
  }

  int size() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  private void keepReferences(Map<Key, Integer> accepted) {
    Set<Key> foundAgain = counts.keySet().stream().map(Key::loosely).collect(Collectors.toSet());
    accepted.forEach(
        (key, count) -> {
          if (key.isReference() && !foundAgain.contains(key.loosely())) {
            counts.put(key, count);
          }
        });
  }

  /** Keeps what is accepted for an entry that is being renamed. */
  public void follow(Path from, Path to, Plan plan) {
    String old = workspace.portable(from);
    List<Key> moved =
        counts.keySet().stream()
            .filter(key -> key.file().equals(old) || key.file().startsWith(old + "/"))
            .toList();
    for (Key key : moved) {
      counts.put(
          new Key(
              workspace.portable(to) + key.file().substring(old.length()),
              key.rule(),
              key.subject()),
          counts.remove(key));
    }
    if (!moved.isEmpty()) {
      plan.write(file(workspace), serialize());
    }
  }

  private byte[] serialize() {
    return Json.versioned()
        .putAll(
            "findings",
            counts.entrySet(),
            item ->
                Json.object()
                    .put("file", item.getKey().file())
                    .put("rule", item.getKey().rule())
                    .put("subject", item.getKey().subject())
                    .put("count", item.getValue()))
        .pretty()
        .getBytes(UTF_8);
  }
}
