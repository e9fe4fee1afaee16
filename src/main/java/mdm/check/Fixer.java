package mdm.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mdm.check.rule.Finding;
import mdm.check.rule.Fix;
import mdm.document.text.Edit;
import mdm.document.text.TextFile;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Workspace;

/** Works out all the repairs in memory, checking again after each round until none is left. */
final class Fixer {
  private static final int MOST_ROUNDS = 10;

  /** The changes, and how many findings they mend. */
  record Result(Plan plan, int fixed) {}

  private final Map<Path, byte[]> originals = new TreeMap<>();
  private final Map<Path, String> renames = new TreeMap<>();
  private final Map<Path, byte[]> repaired = new TreeMap<>();
  private final Workspace workspace;
  private final Path[] bounds;
  private int fixed;

  private Fixer(Workspace workspace, Path[] bounds) {
    this.workspace = workspace;
    this.bounds = bounds;
  }

  /** {@code check} validates what a plan would leave. Read-only skills are left alone. */
  static Result plan(Selection selection, boolean unsafe, Function<Plan, List<Finding>> check) {
    List<Path> bounds = new ArrayList<>(selection.loose());
    List<Path> readOnly = new ArrayList<>();
    for (Entry entry : selection.entries()) {
      if (entry.origin().isReadOnly()) {
        readOnly.add(entry.root());
      } else {
        bounds.add(PathText.parent(entry.root()));
      }
    }
    Fixer fixer = new Fixer(selection.workspace(), bounds.stream().distinct().toArray(Path[]::new));
    Predicate<Finding> wanted =
        finding ->
            finding.fix() != null
                && (unsafe || finding.fixable())
                && readOnly.stream().noneMatch(finding.file()::startsWith);
    int round = 0;
    while (round < MOST_ROUNDS
        && fixer.apply(check.apply(fixer.edits()).stream().filter(wanted).toList())) {
      round++;
    }
    Plan plan = fixer.edits();
    fixer.renames.forEach((file, name) -> plan.move(file, file.resolveSibling(name)));
    return new Result(plan, fixer.fixed);
  }

  private Plan edits() {
    Plan plan = workspace.plan(bounds);
    originals.forEach(
        (file, before) -> plan.replace(file, before, repaired.getOrDefault(file, before)));
    return plan;
  }

  private boolean apply(List<Finding> findings) {
    int before = fixed;
    Plan plan = workspace.plan(bounds);
    findings.stream()
        .collect(Collectors.groupingBy(Finding::file, TreeMap::new, Collectors.toList()))
        .forEach(
            (file, inFile) -> {
              if (!plan.reaches(file)) {
                workspace
                    .notices()
                    .warn(
                        "not fixing "
                            + workspace.display(file)
                            + ": it is linked from "
                            + workspace.tree().real(file)
                            + ", outside this project; run mdm there");
                return;
              }
              try {
                apply(file, inFile);
              } catch (IOException e) {
                throw Refusal.of("cannot fix " + workspace.display(file), e);
              }
            });
    return fixed > before;
  }

  private void apply(Path file, List<Finding> findings) throws IOException {
    Path real = workspace.tree().real(file);
    byte[] bytes =
        repaired.containsKey(real)
            ? repaired.get(real)
            : workspace.tree().read(file, Limits.SKILL_BYTES);
    TextFile content = TextFile.decode(bytes);
    TextFile saved = content;
    List<Edit> edits = new ArrayList<>();
    int count = 0;
    for (Finding finding : findings) {
      if (finding.textHash() != content.text().hashCode()) {
        throw new Refusal(
            workspace.display(file) + " changed while mdm was working; nothing was written",
            "run the command again");
      }
      if (finding.fix() instanceof Fix.RenameTo rename) {
        fixed += renames.put(file, rename.name()) == null ? 1 : 0;
      } else if (finding.fix() instanceof Fix.SaveAsUtf8) {
        saved = TextFile.of("");
        count++;
      } else if (finding.fix() instanceof Fix.Splice splice
          && splice.edits().stream().noneMatch(edit -> touches(edit, edits))) {
        edits.addAll(splice.edits());
        count++;
      }
    }
    TextFile result = saved.with(Edit.apply(content.text(), edits));
    if (!result.isEncodable()) {
      workspace
          .notices()
          .warn(
              "not fixing "
                  + workspace.display(file)
                  + ": "
                  + content.encoding().label()
                  + " cannot hold the new text; save it as UTF-8 first");
    } else if (!Arrays.equals(result.bytes(), bytes)) {
      originals.putIfAbsent(real, bytes);
      repaired.put(real, result.bytes());
      fixed += count;
    }
  }

  /** Edits that meet wait for the next round. */
  private static boolean touches(Edit edit, List<Edit> others) {
    return others.stream()
        .anyMatch(
            other ->
                edit.span().start() <= other.span().end()
                    && other.span().start() <= edit.span().end());
  }
}
