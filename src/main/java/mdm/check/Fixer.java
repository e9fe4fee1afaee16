package mdm.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mdm.document.Edit;
import mdm.document.TextFile;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Plan;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Workspace;

/** Works out all the repairs in memory, checking again after each round until none is left. */
public final class Fixer {
  private static final int MOST_ROUNDS = 10;

  /** The changes, and how many findings they mend. */
  public record Result(Plan plan, int fixed) {}

  /** The files as they would be after the repairs so far. */
  private record Draft(FileTree disk, Map<Path, byte[]> changed) implements FileTree {
    @Override
    public Kind kind(Path path) {
      return disk.kind(path);
    }

    @Override
    public boolean isLink(Path path) {
      return disk.isLink(path);
    }

    @Override
    public List<String> list(Path folder) {
      return disk.list(folder);
    }

    @Override
    public Path real(Path path) {
      return disk.real(path);
    }

    @Override
    public byte[] read(Path file, long limit) throws IOException {
      byte[] content = changed.get(real(file));
      return content != null ? content : disk.read(file, limit);
    }
  }

  private final Map<Path, byte[]> originals = new TreeMap<>();
  private final Map<Path, String> renames = new TreeMap<>();
  private final Workspace workspace;
  private final Draft draft;
  private final Plan plan;
  private int fixed;

  private Fixer(Workspace workspace, Plan plan) {
    this.workspace = workspace;
    this.plan = plan;
    draft = new Draft(workspace.tree(), new ConcurrentHashMap<>());
  }

  /** {@code check} validates a view of the workspace. Read-only skills are left alone. */
  public static Result plan(
      Workspace workspace,
      Selection selection,
      boolean unsafe,
      Function<Workspace, List<Finding>> check) {
    List<Path> bounds = new ArrayList<>(selection.loose());
    List<Path> readOnly = new ArrayList<>();
    for (Entry entry : selection.entries()) {
      if (entry.origin().isReadOnly()) {
        readOnly.add(entry.root());
      } else {
        bounds.add(PathText.parent(entry.root()));
      }
    }
    Fixer fixer =
        new Fixer(workspace, workspace.plan(bounds.stream().distinct().toArray(Path[]::new)));
    Predicate<Finding> wanted =
        finding ->
            finding.fix() != null
                && (unsafe || finding.fixable())
                && readOnly.stream().noneMatch(finding.file()::startsWith);
    int round = 0;
    while (round < MOST_ROUNDS
        && fixer.apply(check.apply(workspace.on(fixer.draft)).stream().filter(wanted).toList())) {
      round++;
    }
    fixer.originals.forEach(
        (file, before) ->
            fixer.plan.replace(file, before, fixer.draft.changed().getOrDefault(file, before)));
    fixer.renames.forEach((file, name) -> fixer.plan.move(file, file.resolveSibling(name)));
    return new Result(fixer.plan, fixer.fixed);
  }

  private boolean apply(List<Finding> findings) {
    int before = fixed;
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
                            + draft.real(file)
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
    byte[] bytes = draft.read(file, Limits.SKILL_BYTES);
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
      originals.putIfAbsent(draft.real(file), bytes);
      draft.changed().put(draft.real(file), result.bytes());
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
