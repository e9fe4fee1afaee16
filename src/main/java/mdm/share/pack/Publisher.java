package mdm.share.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mdm.document.text.TextFile;
import mdm.git.Histories;
import mdm.host.ManifestFaults;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Marketplace;
import mdm.library.Workspace;

/** Writes or refreshes a marketplace's manifest. What a person wrote in it stays. */
public final class Publisher {
  private static final Pattern RESERVED =
      Pattern.compile("agent-skills|github|npm|inline|synced|claude.*|anthropic.*|");

  /** The change to the manifest, which may be none. */
  public record Publication(Path file, Plan plan, Remarks remarks) {}

  private final Workspace workspace;
  private final FileTree tree;
  private final Checkout checkout;
  private final String project;
  private final Path file;

  /** {@code project} is the repository's name, with its owner if that is known. */
  public Publisher(Workspace workspace, Histories histories, String project) {
    this.workspace = workspace;
    this.project = project;
    tree = workspace.tree();
    checkout = new Checkout(workspace, histories);
    file = workspace.root().resolve(workspace.host().marketplaceManifest());
  }

  /** {@code named} is whether the user asked for these very skills, and not for all. */
  public Publication publish(List<Entry> skills, boolean named) {
    Remarks remarks = new Remarks();
    Plan plan = workspace.plan();
    try {
      if (tree.isTaken(file)) {
        byte[] before = tree.read(file, Limits.JSON_BYTES);
        TextFile saved = decode(before);
        plan.replace(
            file, before, saved.with(refresh(saved.text(), skills, named, remarks)).bytes());
      } else {
        Json manifest = Json.parse(refresh(blank(), skills, named, remarks));
        if (!manifest.children("plugins").isEmpty()) {
          plan.expect(file, null).create(file, manifest.pretty().getBytes(UTF_8));
        }
      }
      return new Publication(file, plan, remarks);
    } catch (IOException e) {
      throw new Refusal(
          "cannot refresh " + workspace.display(file) + ": " + Refusal.reason(e),
          "mend it, or delete it to start anew",
          e);
    }
  }

  private String refresh(String text, List<Entry> skills, boolean named, Remarks remarks)
      throws IOException {
    Json manifest = Json.parse(text);
    if (manifest.keys().contains("plugins") && !ManifestFaults.hasListOfEntries(manifest)) {
      return judged(text, remarks);
    }
    ManifestDraft draft = new ManifestDraft(tree, tree.real(workspace.root()), text);
    Marketplace before = draft.marketplace();
    new Additions(checkout, draft, remarks, name()).offer(skills, named);
    new Repairs(checkout, draft, remarks).make();
    Marketplace after = draft.marketplace();
    if (after.plugins().isEmpty() && remarks.problems().isEmpty()) {
      throw new Refusal(
          "no skill here can be published:", remarks.warnings(), "mend that, and pack again");
    }
    if (!after.skills(tree, workspace.host()).containsAll(before.skills(tree, workspace.host()))) {
      throw new IOException("the change would take a skill away from those who install it");
    }
    for (Marketplace.Plugin entry : after.plugins()) {
      if (before
          .named(entry.name())
          .filter(old -> !old.listed().equals(entry.listed()))
          .isPresent()) {
        checkout
            .folderOf(entry)
            .flatMap(folder -> staleVersion(entry, folder))
            .ifPresent(remarks::warn);
      }
    }
    return judged(draft.text(), remarks);
  }

  /** The text, once its faults are among the remarks. */
  private String judged(String text, Remarks remarks) throws IOException {
    remarks.faults(
        workspace.display(file),
        ManifestFaults.ofMarketplace(workspace, tree.real(workspace.root()), Json.parse(text)));
    return text;
  }

  /** The host updates a plugin only when its version changes, and plugin.json has the last word. */
  private Optional<String> staleVersion(Marketplace.Plugin entry, Path folder) {
    Optional<String> own = checkout.manifestOf(folder).string("version");
    String holder = workspace.display(own.isPresent() ? checkout.manifestFile(folder) : file);
    return own.or(() -> entry.entry().string("version"))
        .map(
            version ->
                "people who have version %s of '%s' get this change only under another; raise it in %s"
                    .formatted(version, entry.name(), holder));
  }

  private TextFile decode(byte[] bytes) throws IOException {
    TextFile saved = TextFile.decode(bytes).legible(file);
    if (saved.encoding().isWide()) {
      throw new Refusal(
          "%s is saved as %s, which the host cannot read"
              .formatted(workspace.display(file), saved.encoding().label()),
          "save it as UTF-8");
    }
    return saved;
  }

  /** There is no version, since one that is left unchanged hides every later commit. */
  private String blank() {
    return Json.object()
        .put("name", name())
        .putObject("owner", Json.object().put("name", project.split("/", -1)[0]))
        .put("description", "The skills of " + project)
        .putStrings("plugins", List.of())
        .pretty();
  }

  private String name() {
    String base =
        Words.lower(PathText.name(project)).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    if (!RESERVED.matcher(base).matches()) {
      return base;
    }
    return "team-" + (base.isEmpty() ? "skills" : base.replaceAll("claude|anthropic", "agent"));
  }
}
