package mdm.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import mdm.document.Document;
import mdm.history.Histories;
import mdm.io.Limits;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Settings;
import mdm.library.Workspace;

/** Runs the {@code style-*} rules. What validate calls an error is a review's P0. */
public final class Reviewer {
  private Reviewer() {}

  /** The findings, by priority and then by place. */
  public static List<Finding> run(Selection selection, Profile profile, Histories histories) {
    Workspace workspace = selection.catalogue().workspace();
    Settings settings = workspace.settings();
    List<Finding> found = new ArrayList<>();
    Validator.run(selection, profile, histories).stream()
        .filter(
            finding ->
                finding.severity() == Severity.ERROR || finding.rule() == Rule.BODY_PLACEHOLDER)
        .forEach(found::add);
    Parallel.map(selection.entries(), entry -> review(workspace, entry)).forEach(found::addAll);
    for (Path file : selection.loose()) {
      Document document = Document.read(workspace.tree(), file, Limits.SKILL_BYTES);
      new WordingStyle(document, new Findings(settings, PathText.name(file), document, found))
          .check(true);
    }
    Set<Entry> checked = new HashSet<>(selection.entries());
    Function<Entry, Findings> findingsIn =
        entry -> new Findings(settings, entry.name(), entry.document(), found);
    LibraryStyle.checkDescriptions(selection.catalogue(), checked::contains, findingsIn);
    LibraryStyle.checkPassages(selection.catalogue(), checked::contains, findingsIn);
    found.sort(Comparator.comparing(Finding::severity).thenComparing(Finding.BY_PLACE));
    return found;
  }

  private static List<Finding> review(Workspace workspace, Entry entry) {
    List<Finding> found = new ArrayList<>();
    Function<Document, Findings> findingsIn =
        document -> new Findings(workspace.settings(), entry.name(), document, found);
    List<Document> documents = entry.documents();
    for (Document document : documents) {
      new WordingStyle(document, findingsIn.apply(document))
          .check(document.equals(entry.document()));
    }
    if (entry.isSkill()) {
      DescriptionStyle.check(entry, findingsIn.apply(entry.document()));
      new StructureStyle(entry, documents, findingsIn).check(workspace.tree());
    }
    // A rules file is meant to be long: skills cite one section of it at a time.
    found.removeIf(finding -> finding.rule() == Rule.STYLE_KITCHEN_SINK && entry.type().isRules());
    return found;
  }
}
