package mdm.check.rules.manifest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.Document;
import mdm.document.text.JsonPlaces;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.host.ManifestFaults;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.Homes;
import mdm.library.Marketplace;
import mdm.library.Workspace;

/** The host cannot use the manifest of a plugin or a marketplace. */
public final class ManifestInvalid extends LibraryRule {
  public ManifestInvalid() {
    super(
        "manifest-invalid",
        Severity.ERROR,
        "The host cannot use a plugin's or marketplace's manifest");
  }

  @Override
  public void check(Library library, Findings findings) {
    Workspace workspace = library.catalogue().workspace();
    if (!library.isJudgedAsLoaded() || library.machineWide()) {
      return;
    }
    Set<Path> plugins = new TreeSet<>(Set.of(workspace.root()));
    Homes homes = new Homes(workspace);
    library
        .checked()
        .forEach(entry -> Optional.ofNullable(homes.of(entry).plugin()).ifPresent(plugins::add));
    Path file = workspace.root().resolve(workspace.host().marketplaceManifest());
    Optional<Manifest> manifest = read(workspace, file, findings);
    if (manifest.isPresent()) {
      Marketplace marketplace =
          Marketplace.of(workspace.tree(), workspace.root(), manifest.get().json());
      manifest
          .get()
          .report(ManifestFaults.ofMarketplace(workspace, workspace.root(), manifest.get().json()));
      marketplace
          .plugins()
          .forEach(plugin -> plugin.local().ifPresent(local -> plugins.add(local.root())));
    }
    for (Path plugin : plugins) {
      read(workspace, plugin.resolve(workspace.host().pluginManifest()), findings)
          .ifPresent(own -> own.report(ManifestFaults.ofPlugin(own.json())));
    }
  }

  private record Manifest(String text, Json json, Findings findings) {
    void report(List<ManifestFaults.Fault> faults) {
      for (ManifestFaults.Fault fault : faults) {
        findings
            .at(JsonPlaces.of(text, fault.path()).orElse(Span.START))
            .about(fault.subject())
            .help(fault.remedy())
            .report(fault.problem());
      }
    }
  }

  /** Empty if there is none, or if it cannot be read, which is then reported. */
  private static Optional<Manifest> read(Workspace workspace, Path file, Findings all) {
    if (!file.startsWith(workspace.root())
        || !workspace.tree().isFile(file)
        || workspace.excludes(file)) {
      return Optional.empty();
    }
    Document document = new Document(file, TextFile.of(""));
    try {
      document = new Document(file, TextFile.read(workspace.tree(), file, Limits.JSON_BYTES));
      Findings findings = all.in(PathText.name(file), document);
      if (document.file().encoding().isWide()) {
        findings
            .at(Span.START)
            .help("save it as UTF-8")
            .report(
                "saved as " + document.file().encoding().label() + ", so the host cannot read it");
      }
      return Optional.of(new Manifest(document.text(), Json.parse(document.text()), findings));
    } catch (IOException e) {
      int line =
          e instanceof Json.Malformed malformed
              ? Math.min(malformed.line(), document.lineCount())
              : 1;
      all.in(PathText.name(file), document)
          .at(document.lines().span(Math.max(line, 1)))
          .about("syntax")
          .help("write one JSON object, with no comments and no comma before a closing bracket")
          .report("the host cannot read it: " + Refusal.reason(e));
      return Optional.empty();
    }
  }
}
