package mdm.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.Span;
import mdm.history.Histories;
import mdm.host.Catalogue;
import mdm.host.HostFacts;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.reference.Auditor;
import mdm.reference.Resolver;
import mdm.reference.Site;

/** Runs every rule of {@code validate} over a selection. */
public final class Validator {
  private final Workspace workspace;
  private final Selection selection;
  private final Profile profile;
  private final Resolver resolver;
  private final Auditor auditor;

  private Validator(Selection selection, Profile profile, Histories histories) {
    workspace = selection.catalogue().workspace();
    this.selection = selection;
    this.profile = profile;
    resolver = selection.resolver();
    auditor = new Auditor(resolver, histories);
  }

  /** The findings, in the order of their places. */
  public static List<Finding> run(Selection selection, Profile profile, Histories histories) {
    return new Validator(selection, profile, histories).run();
  }

  private List<Finding> run() {
    requireKnownRules(workspace.settings());
    workspace.notices().working("checking " + Words.count(selection.entries().size(), "file"));
    List<Finding> found = new ArrayList<>();
    Parallel.map(selection.entries(), this::check).forEach(found::addAll);
    for (Path file : selection.loose()) {
      checkText(
          resolver.site(Document.read(workspace.tree(), file, Limits.SKILL_BYTES)),
          PathText.name(file),
          false,
          found);
    }
    Set<Entry> checked = new HashSet<>(selection.entries());
    Function<Entry, Findings> findingsIn =
        entry -> new Findings(workspace.settings(), entry.name(), entry.document(), found);
    LibraryChecks.checkConflicts(selection.catalogue(), checked::contains, findingsIn);
    if (selection.whole() && profile == Profile.CLAUDE_CODE) {
      LibraryChecks.checkBudget(
          selection.catalogue(), selection.machineWide(), checked::contains, findingsIn);
      checkFlatFiles(found);
    }
    found.sort(Finding.BY_PLACE);
    return found;
  }

  /** The profile that the settings ask for. */
  public static Profile profileOf(Settings settings) {
    return settings.profile() == null ? Profile.CLAUDE_CODE : Profile.of(settings.profile());
  }

  private static void requireKnownRules(Settings settings) {
    for (String id : settings.rules().keySet()) {
      if (Stream.of(Rule.values()).noneMatch(rule -> rule.isNamedBy(id))) {
        throw new Refusal(
            settings.file() + ": there is no rule '" + id + "'",
            Words.suggest(id, Rule.ids(), "see the rules with: mdm explain"));
      }
    }
  }

  private List<Finding> check(Entry entry) {
    List<Finding> found = new ArrayList<>();
    Findings findings = new Findings(workspace.settings(), entry.name(), entry.document(), found);
    Catalogue catalogue = selection.catalogue();
    Document document = entry.document();
    try {
      for (Site site : resolver.sites(entry)) {
        checkText(
            site, entry.name(), site.document().equals(document) && entry.type().isSkill(), found);
      }
      if (entry.isSkill()) {
        FileChecks.checkPlace(catalogue, entry, profile, findings);
        NameChecks.checkFolder(entry, !catalogue.plugin(entry).isEmpty(), findings);
      }
      if (document.problem().isPresent()) {
        return found;
      }
      boolean sound = FrontmatterChecks.check(document, entry.isSkill(), profile, findings);
      if (sound && entry.type().isSkill()) {
        new FieldChecks(document, profile, findings).check();
      }
      if (sound && entry.isSkill()) {
        NameChecks.checkField(entry, catalogue.plugin(entry), profile, findings);
        DescriptionChecks.check(document, profile, HostFacts.entryChars(), findings);
      }
      if (entry.isSkill()) {
        BodyChecks.checkSkill(entry, findings);
      }
    } catch (Refusal e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      findings
          .report(Rule.FILE_UNREADABLE, Span.START, "mdm failed while checking this file: " + e)
          .help("this is a bug in mdm and no fault of the skill; please report it with the file");
    }
    return found;
  }

  private void checkText(Site site, String name, boolean loadedByHost, List<Finding> found) {
    Document document = site.document();
    Findings findings = new Findings(workspace.settings(), name, document, found);
    if (FileChecks.checkText(document, loadedByHost, profile, findings)) {
      if (!site.isTemplate()) {
        BodyChecks.checkFence(document, findings);
        BodyChecks.checkPlaceholders(document, findings);
      }
      auditor.audit(site).forEach(stale -> ReferenceChecks.report(stale, findings));
    }
  }

  private void checkFlatFiles(List<Finding> found) {
    FileTree tree = workspace.tree();
    Path library = workspace.library();
    for (String name :
        PathText.name(library).equals("skills") ? tree.list(library) : List.<String>of()) {
      if (name.endsWith(".md")
          && !name.equals(DocType.SKILL_FILE)
          && workspace.type(DocType.RULES.name()).nameOf(name).isEmpty()
          && tree.isFile(library.resolve(name))) {
        Document document = Document.read(tree, library.resolve(name), Limits.SKILL_BYTES);
        FileChecks.checkLoose(
            document,
            new Findings(workspace.settings(), PathText.withoutMd(name), document, found));
      }
    }
  }
}
