package mdm.check.rules.file;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.ConflictMarkers;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.git.remote.Markers;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.library.lock.InstalledSkills;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.library.lock.SkillFolder;

/** An update of an installed skill left a conflict, and nobody has settled it. */
public final class FileUnmerged extends LibraryRule {
  public FileUnmerged() {
    super("file-unmerged", Severity.ERROR, "An update left a conflict that is still open");
  }

  @Override
  public void check(Library library, Findings findings) {
    Workspace workspace = library.catalogue().workspace();
    Function<Entry, Optional<LockEntry>> sources = Lock.sources(workspace);
    Map<Scope, InstalledSkills> installed = new EnumMap<>(Scope.class);
    for (Entry skill : library.checked()) {
      if (sources.apply(skill).isEmpty()) {
        continue;
      }
      Map<String, String> conflicts =
          conflictsOf(
              skill,
              installed.computeIfAbsent(
                  skill.origin().scope(), scope -> new InstalledSkills(workspace, scope)));
      conflicts.forEach(
          (path, stamp) -> {
            Path file = skill.folder().resolve(path);
            if (!SkillFolder.hasStamp(workspace.tree(), file, stamp)) {
              checkMarkers(
                  skill, Document.read(workspace.tree(), file, Limits.SKILL_BYTES), findings);
            } else {
              findings
                  .in(skill)
                  .at(Span.START)
                  .about(path)
                  .help(howToChoose(skill))
                  .report(
                      "you and upstream both changed "
                          + path
                          + ", and upstream's change is not merged");
            }
          });
    }
  }

  /** A record that cannot be read is for sync to report. */
  private static Map<String, String> conflictsOf(Entry skill, InstalledSkills installed) {
    try {
      return installed.conflictsOf(skill.name());
    } catch (Refusal brokenRecord) {
      return Map.of();
    }
  }

  /** Markers in the prose of the main file are left to body-conflict-marker. */
  private static void checkMarkers(Entry skill, Document file, Findings findings) {
    boolean isMain = file.path().equals(skill.file());
    Markers.first(file.text())
        .filter(marker -> !isMain || ConflictMarkers.in(file).isEmpty())
        .ifPresent(
            marker ->
                findings
                    .in(skill.name(), file)
                    .at(marker)
                    .help("keep one side, and delete the markers")
                    .report("a conflict with upstream starts here"));
  }

  private static String howToChoose(Entry skill) {
    return "choose a side with: mdm update "
        + Words.shellWord(skill.name())
        + " --ours or --theirs";
  }
}
