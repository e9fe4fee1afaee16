package mdm.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.document.PlanDiff;
import mdm.history.Histories;
import mdm.host.Catalogue;
import mdm.io.Disk;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.io.Plan;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.Writes;
import mdm.library.Discovery;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.reference.Resolver;

/** What every command is handed. */
record Session(
    Mdm mdm,
    Console console,
    Arguments arguments,
    Writes writes,
    Lazy<Workspace> opened,
    String typeName) {

  Workspace workspace() {
    return opened.get();
  }

  DocType type() {
    return workspace().type(typeName);
  }

  boolean has(Option option) {
    return arguments.has(option);
  }

  String display(Path path) {
    return workspace().display(path);
  }

  Path path(String typed) {
    return workspace().environment().resolve(typed);
  }

  /** Empty unless --scope is given. */
  Set<Scope> scopes() {
    String scope = arguments.value(Option.SCOPE).orElse("");
    return scope.isEmpty()
        ? Set.of()
        : scope.equals("all")
            ? EnumSet.allOf(Scope.class)
            : Set.of(Words.constant(Scope.class, scope));
  }

  /** The folder in which new entries are made. */
  Path folder() {
    Set<Scope> scopes = scopes();
    return scopes.size() == 1 && type().folder() == null
        ? folderOf(scopes.iterator().next())
        : workspace().folderOf(type());
  }

  Path folderOf(Scope scope) {
    return switch (scope) {
      case PERSONAL -> workspace().personalLibrary();
      case PROJECT -> workspace().projectLibrary();
      case MANAGED, PLUGIN ->
          throw new Refusal(
              scope.id() + " skills are read-only", "use --scope personal or --scope project");
    };
  }

  /** Refuses a library that was asked for by name and is not there. */
  Workspace existingWorkspace() {
    Workspace workspace = workspace();
    if ((workspace.chosen() != null || workspace.settings().library() != null)
        && !workspace.tree().isFolder(workspace.library())) {
      throw new Refusal(
          "the library " + display(workspace.library()) + " is not a folder",
          workspace.chosen() != null
              ? "check the path after --dir"
              : "check 'library' in " + Settings.FILE);
    }
    return workspace;
  }

  /** The entries of the chosen type, in the library or in the chosen scopes. */
  List<Entry> entries() {
    Workspace workspace = existingWorkspace();
    if (scopes().isEmpty() || type().folder() != null) {
      return workspace.entries(type());
    }
    if (type().isSkill()) {
      return inScope(Catalogue.ofAllScopes(workspace));
    }
    return Stream.of(Scope.PERSONAL, Scope.PROJECT)
        .filter(scopes()::contains)
        .flatMap(scope -> workspace.entriesUnder(folderOf(scope), type()).stream())
        .toList();
  }

  List<Entry> inScope(Catalogue catalogue) {
    return catalogue.entries().stream()
        .filter(entry -> scopes().isEmpty() || scopes().contains(entry.origin().scope()))
        .sorted(Comparator.comparing(Entry::name))
        .toList();
  }

  /** Every scope, unless --dir alone narrows it to one folder. */
  Catalogue hostView() {
    Workspace workspace = existingWorkspace();
    return workspace.chosen() != null && scopes().isEmpty()
        ? Catalogue.onThisMachine(workspace, workspace.skills())
        : Catalogue.ofAllScopes(workspace);
  }

  /** Resolves citations among these entries and the library's own. */
  Resolver resolver(List<Entry> entries) {
    Workspace workspace = workspace();
    return new Resolver(
        workspace,
        () ->
            Discovery.distinct(
                workspace.tree(),
                Stream.of(entries, workspace.skills(), workspace.rulesFiles())
                    .flatMap(List::stream)
                    .toList()));
  }

  Histories histories() {
    return new Histories(workspace().environment(), console, !has(Option.NO_GIT));
  }

  Templates templates() {
    return new Templates(workspace(), mdm.templates);
  }

  boolean canPrompt() {
    return console.canPrompt() && !has(Option.YES);
  }

  /** Applies the plan and returns true; under --dry-run, shows it and returns false. */
  boolean apply(Plan plan) {
    if (!has(Option.DRY_RUN)) {
      writes.apply(plan);
      return true;
    }
    writes.check(plan);
    for (String line : PlanDiff.of(plan, workspace().environment())) {
      String shown =
          line.startsWith("+")
              ? Ink.GREEN.on(line)
              : line.startsWith("-") ? Ink.RED.on(line) : line;
      if (arguments.format().equals("text")) {
        console.line(shown);
      } else {
        console.note(shown);
      }
    }
    console.note("Dry run: nothing was written.");
    return false;
  }

  /** The start of a writing command's JSON. */
  Json outcome() {
    return Json.versioned().put("dry_run", has(Option.DRY_RUN));
  }

  /** Writes the file that -o names. */
  void save(Path file, byte[] content) {
    if (new Disk().kind(file) == FileTree.Kind.SPECIAL) {
      try (OutputStream device = new FileOutputStream(file.toFile())) {
        device.write(content);
      } catch (IOException e) {
        throw Refusal.of("cannot write " + file, e);
      }
    } else if (PathText.name(file).equalsIgnoreCase(DocType.SKILL_FILE)) {
      throw new Refusal("-o would overwrite the skill " + file, "give another file");
    } else if (arguments.action() == Action.REPORT && has(Option.DRY_RUN)) {
      console.note(
          "Dry run: would write " + display(file) + " (" + Words.size(content.length) + ").");
    } else {
      writes.apply(new Plan(file).write(file, content));
      console.note("Wrote " + display(file));
    }
  }

  /** For a command that found nothing to work on. */
  void noteEmpty() {
    Workspace workspace = workspace();
    boolean fellBack =
        type().folder() == null
            && scopes().isEmpty()
            && workspace.library().equals(workspace.personalLibrary());
    console.note(
        "No "
            + type().noun()
            + "s in "
            + (scopes().isEmpty() ? display(workspace.folderOf(type())) : "that scope")
            + "."
            + (fellBack
                ? " This project has no .claude/skills; to search all of it, add --dir ."
                : ""));
  }
}
