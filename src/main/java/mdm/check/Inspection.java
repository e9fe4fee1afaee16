package mdm.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import mdm.check.rule.CitationRule;
import mdm.check.rule.FileRule;
import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Profile;
import mdm.check.rule.Rule;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.check.rule.Text;
import mdm.document.Document;
import mdm.document.text.TextFile;
import mdm.git.Histories;
import mdm.io.Lazy;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.io.cache.Codec;
import mdm.library.Entry;
import mdm.library.LinkText;
import mdm.library.Workspace;
import mdm.reference.judge.Auditor;
import mdm.reference.judge.Stale;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** Hands each rule what it is about, in one selection. */
final class Inspection {
  private final Selection selection;
  private final Workspace workspace;
  private final Profile profile;
  private final List<Rule> rules;
  private final List<FileRule> fileRules = new ArrayList<>();
  private final List<CitationRule> citationRules = new ArrayList<>();
  private final List<SkillRule> skillRules = new ArrayList<>();
  private final String question;
  private final List<String> hosts;
  private final Resolver resolver;
  private final Auditor auditor;

  Inspection(
      Selection selection,
      Profile profile,
      List<Rule> rules,
      List<String> hosts,
      Histories histories) {
    this.hosts = hosts;
    this.selection = selection;
    this.profile = profile;
    this.rules = rules;
    for (Rule rule : rules) {
      if (rule instanceof FileRule own) {
        fileRules.add(own);
      } else if (rule instanceof CitationRule cited) {
        citationRules.add(cited);
      } else if (rule instanceof SkillRule own) {
        skillRules.add(own);
      }
    }
    question = Integer.toHexString((profile + " " + fileRules).hashCode());
    workspace = selection.workspace();
    resolver = selection.resolver();
    auditor = selection.auditor(histories);
  }

  /** In the order of their places. */
  List<Finding> findings() {
    workspace.notices().working("checking " + Words.count(selection.entries().size(), "file"));
    List<Finding> found = new ArrayList<>();
    Parallel.map(rulesFirst(selection.allEntries()), this::checkEntry).forEach(found::addAll);
    Parallel.map(selection.allFiles(), this::checkPage).forEach(found::addAll);
    Collector collector = new Collector(workspace);
    Library library =
        new Library(
            selection.catalogue(),
            new HashSet<>(selection.entries()),
            profile,
            selection.whole(),
            selection.machineWide(),
            hosts);
    Document folder = new Document(workspace.library(), TextFile.of(""));
    for (Rule rule : rules) {
      if (rule instanceof LibraryRule wide) {
        Findings findings = new Findings(rule, "", folder, collector);
        collector.guard(rule, findings, () -> wide.check(library, findings));
      }
    }
    found.addAll(collector.findings());
    found.sort(
        Comparator.comparing(Finding::file)
            .thenComparingInt(Finding::line)
            .thenComparingInt(Finding::column)
            .thenComparingInt(finding -> rules.indexOf(finding.rule())));
    return found;
  }

  /** Skills cite the headings of rules files, and would wait for one another to parse those. */
  private static List<Entry> rulesFirst(List<Entry> entries) {
    List<Entry> ordered =
        new ArrayList<>(entries.stream().filter(entry -> entry.type().isRules()).toList());
    entries.stream().filter(entry -> !entry.type().isRules()).forEach(ordered::add);
    return ordered;
  }

  private List<Finding> checkEntry(Entry entry) {
    Collector collector = new Collector(workspace);
    if (LinkText.targetIn(workspace.tree(), entry.file(), entry.document().text()).isPresent()) {
      return List.of();
    }
    List<Site> sites = resolver.sites(entry);
    Lazy<Set<Path>> reached = new Lazy<>(() -> Reach.of(entry, workspace.tree()));
    for (Site site : sites) {
      boolean bundled = entry.isSkill() && !site.document().equals(entry.document());
      checkFile(
          site,
          entry.name(),
          collector,
          (document, finding) ->
              collector.accept(
                  document,
                  bundled
                          && finding.severity() != Severity.INFO
                          && !reached.get().contains(document.path())
                      ? finding.unreached()
                      : finding));
    }
    if (entry.isSkill()) {
      Skill skill =
          new Skill(
              entry,
              text(sites.get(0)),
              sites.stream().skip(1).map(Site::document).toList(),
              selection.catalogue());
      for (SkillRule rule : skillRules) {
        Findings findings = new Findings(rule, entry.name(), entry.document(), collector);
        collector.guard(rule, findings, () -> rule.check(skill, findings));
      }
    }
    return collector.findings();
  }

  private List<Finding> checkPage(Path file) {
    Collector collector = new Collector(workspace);
    Site site = selection.siteOf(file);
    if (LinkText.targetIn(workspace.tree(), file, site.document().text()).isEmpty()) {
      checkFile(site, PathText.name(file), collector, collector);
    }
    return collector.findings();
  }

  private void checkFile(
      Site site, String name, Collector collector, BiConsumer<Document, Finding> graded) {
    Text file = text(site);
    if (!site.isManifest()) {
      checkText(file, name, collector, graded);
    }
    Lazy<List<Stale>> audit =
        new Lazy<>(() -> site.isManifest() || file.isReadable() ? auditor.audit(site) : List.of());
    for (CitationRule rule : citationRules) {
      Findings findings = new Findings(rule, name, site.document(), graded);
      collector.guard(rule, findings, () -> rule.check(audit.get(), findings));
    }
  }

  /** A rule that had nothing to say of this very text before is not asked again. */
  private void checkText(
      Text file, String name, Collector collector, BiConsumer<Document, Finding> graded) {
    Set<String> heard = new LinkedHashSet<>();
    List<String> objecting =
        file.document()
            .recall(
                question + file.role(),
                Codec.TEXTS,
                () -> {
                  for (FileRule rule : fileRules) {
                    if (!run(
                        rule,
                        file,
                        name,
                        collector,
                        graded.andThen((document, finding) -> heard.add(rule.id())))) {
                      heard.add(rule.id());
                    }
                  }
                  return List.copyOf(heard);
                });
    for (FileRule rule : fileRules) {
      if (objecting.contains(rule.id()) && !heard.contains(rule.id())) {
        run(rule, file, name, collector, graded);
      }
    }
  }

  private static boolean run(
      FileRule rule,
      Text file,
      String name,
      Collector collector,
      BiConsumer<Document, Finding> out) {
    Findings findings = new Findings(rule, name, file.document(), out);
    return collector.guard(
        rule,
        findings,
        () -> {
          if (rule.appliesTo(file)) {
            rule.check(file, findings);
          }
        });
  }

  private Text text(Site site) {
    return new Text(site.document(), role(site), selection.catalogue().host(), profile);
  }

  private static Text.Role role(Site site) {
    Entry owner = site.owner();
    if (owner == null) {
      return Text.Role.LOOSE;
    }
    if (!site.document().equals(owner.document())) {
      return site.isTemplate() ? Text.Role.TEMPLATE : Text.Role.BUNDLED;
    }
    if (owner.type().isSkill()) {
      return owner.isSkill() ? Text.Role.SKILL : Text.Role.COMMAND;
    }
    return owner.type().isRules() ? Text.Role.RULES : Text.Role.DOCUMENT;
  }
}
