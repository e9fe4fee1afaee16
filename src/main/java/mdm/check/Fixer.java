package mdm.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import mdm.check.rule.Finding;
import mdm.check.rule.Fix;
import mdm.document.ConflictMarkers;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.reference.Proof;
import mdm.reference.resolve.Resolver;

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
  private final Resolver resolver;
  private final Set<Path> spared = new HashSet<>();
  private int fixed;

  private Fixer(Selection selection, Path[] bounds) {
    workspace = selection.workspace();
    resolver = selection.resolver();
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
    Fixer fixer = new Fixer(selection, bounds.stream().distinct().toArray(Path[]::new));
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
        .filter(finding -> !spared.contains(finding.file()))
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
    NavigableMap<Integer, Edit> accepted = new TreeMap<>();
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
          && splice.edits().stream().noneMatch(edit -> touches(edit, accepted))) {
        splice.edits().forEach(edit -> accepted.put(edit.span().start(), edit));
        count++;
      }
    }
    List<Edit> edits = List.copyOf(accepted.values());
    TextFile result = saved.with(Edit.apply(content.text(), edits));
    Optional<String> harm =
        result.isEncodable()
            ? harm(real, content, result, edits)
            : Optional.of(
                content.encoding().label() + " cannot hold the new text; save it as UTF-8 first");
    if (harm.isPresent()) {
      spared.add(file);
      workspace.notices().warn("not fixing " + workspace.display(file) + ": " + harm.get());
    } else if (!Arrays.equals(result.bytes(), bytes)) {
      originals.putIfAbsent(real, bytes);
      repaired.put(real, result.bytes());
      fixed += count;
    }
  }

  /** A repair may change what it names and nothing else. */
  private Optional<String> harm(Path real, TextFile before, TextFile after, List<Edit> edits) {
    if (!ConflictMarkers.in(new Document(real, before)).isEmpty()) {
      return Optional.of("it has a merge conflict; settle that first");
    }
    return new Proof(resolver, resolver, UnaryOperator.identity())
        .harm(
            resolver.siteOf(new Document(real, before)),
            resolver.siteOf(new Document(real, after)),
            edits,
            (citation, target) -> Span.find(edits, Edit::span, citation.span().start()).isEmpty());
  }

  /** Edits that meet wait for the next round. */
  private static boolean touches(Edit edit, NavigableMap<Integer, Edit> others) {
    Map.Entry<Integer, Edit> nearest = others.floorEntry(edit.span().end());
    return nearest != null && nearest.getValue().span().end() >= edit.span().start();
  }
}
