package mdm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.check.BodyChecks;
import mdm.host.Catalogue;
import mdm.io.Change;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.shard.Assembler;
import mdm.shard.Outcome;
import mdm.shard.SkillAssembler;
import mdm.shard.SkillSplitter;
import mdm.shard.Splitter;

/** shard and assemble, of a document or of a skill. */
final class ShardCommands {
  private ShardCommands() {}

  static int shard(Session session) {
    Arguments arguments = session.arguments();
    Workspace workspace = session.workspace();
    String typed = arguments.words().get(0);
    Path path = session.path(typed);
    Entry entry =
        workspace.tree().isTaken(path) && !workspace.tree().isFolder(path)
            ? skillAt(session, path).orElse(null)
            : skillAt(session, path).orElseGet(() -> named(session, typed));
    boolean skill = entry != null && entry.isSkill();
    Outcome outcome;
    if (entry != null && skill) {
      if (arguments.word(1).isPresent()) {
        throw new Refusal(
            "a skill's sections always go to its references/ folder",
            "leave out " + arguments.words().get(1));
      }
      arguments.refuse(Option.REPLACE, "is for documents; a skill keeps its SKILL.md");
      outcome =
          SkillSplitter.plan(
              workspace,
              entry,
              arguments.whole(Option.LEVEL, 6, 0),
              arguments.whole(Option.MAX_LINES, Integer.MAX_VALUE, BodyChecks.MOST_LINES));
    } else {
      arguments.refuse(
          Option.MAX_LINES, "is for skills; a document is split at every heading of one level");
      outcome =
          Splitter.plan(
              workspace,
              entry == null ? path : entry.file(),
              arguments.word(1).map(session::path).orElse(null),
              arguments.whole(Option.LEVEL, 6, 2),
              session.has(Option.REPLACE),
              session.has(Option.FORCE));
    }
    if (report(
            session,
            outcome,
            "'" + typed + "' is short enough already; --max-lines sets the limit.")
        && !skill
        && !session.has(Option.REPLACE)) {
      session
          .console()
          .note(
              "Both the source and its shards now exist. To keep only the shards, run again with"
                  + " --force --replace.");
    }
    return Mdm.FINE;
  }

  static int assemble(Session session) {
    Workspace workspace = session.workspace();
    FileTree tree = workspace.tree();
    String typed = session.arguments().words().get(0);
    Path path = session.path(typed);
    Path folder = path.endsWith("index.md") ? PathText.parent(path) : path;
    Optional<Path> file =
        session
            .arguments()
            .word(1)
            .or(() -> session.arguments().value(Option.OUTPUT))
            .map(session::path);
    Optional<Entry> skill =
        skillAt(
            session, Assembler.holdsSkillSections(tree, folder) ? PathText.parent(folder) : path);
    if (skill.isEmpty()
        && (!tree.isFolder(folder)
            || (!tree.holds(folder, "index.md")
                && !Names.named(session.entries(), typed).isEmpty()))) {
      skill = Optional.of(named(session, typed));
    }
    if (skill.isPresent() && file.isPresent()) {
      throw new Refusal(
          "a skill is always assembled into its SKILL.md",
          "leave out " + session.display(file.get()));
    }
    Outcome outcome =
        skill
            .map(entry -> SkillAssembler.plan(workspace, entry))
            .orElseGet(
                () ->
                    Assembler.plan(
                        workspace, folder, file.orElse(null), session.has(Option.FORCE)));
    report(
        session, outcome, session.display(outcome.destination()) + " already matches its shards.");
    return Mdm.FINE;
  }

  /** A path to a SKILL.md, or to its folder, means the same as the skill's name. */
  private static Optional<Entry> skillAt(Session session, Path path) {
    FileTree tree = session.workspace().tree();
    Path file = path.endsWith(DocType.SKILL_FILE) ? path : path.resolve(DocType.SKILL_FILE);
    if (!tree.isFile(file)) {
      return Optional.empty();
    }
    return Catalogue.ofAllScopes(session.workspace()).entries().stream()
        .filter(entry -> tree.real(entry.file()).equals(tree.real(file)))
        .findFirst()
        .or(
            () ->
                Optional.of(
                    new Entry(
                        DocType.SKILL,
                        PathText.name(PathText.parent(file)),
                        file,
                        session.workspace().originOf(file),
                        tree)));
  }

  private static Entry named(Session session, String typed) {
    List<Entry> entries = session.entries();
    return Names.findExactly(session.workspace(), entries, session.type(), typed)
        .orElseThrow(
            () ->
                typed.contains("/") || PathText.isMarkdown(typed)
                    ? new Refusal(
                        typed
                            + (session.workspace().tree().isFolder(session.path(typed))
                                ? " is a folder that holds no skill"
                                : " does not exist"),
                        "check the path")
                    : Names.unknown(entries, session.type(), typed));
  }

  /** Returns whether files were written. */
  private static boolean report(Session session, Outcome outcome, String nothingToDo) {
    boolean written = session.apply(outcome.plan());
    Console console = session.console();
    if (session.arguments().json()) {
      console.json(
          session
              .outcome()
              .put("source", session.display(outcome.source()))
              .put("destination", session.display(outcome.destination()))
              .put("repointed", outcome.repointed())
              .putAll(
                  "files",
                  outcome.shards(),
                  shard ->
                      Json.object()
                          .put("path", session.display(shard.file()))
                          .put("title", shard.title())));
    } else if (outcome.plan().isEmpty()) {
      console.line(nothingToDo);
    } else if (written) {
      console.line("Source:      " + session.display(outcome.source()));
      console.line("Destination: " + session.display(outcome.destination()));
      int widest = Columns.widest(outcome.shards(), shard -> PathText.name(shard.file()));
      outcome
          .shards()
          .forEach(
              shard ->
                  console.fitted(
                      "  "
                          + Ink.CYAN.on(Columns.pad(PathText.name(shard.file()), widest + 2))
                          + shard.title()));
      console.line(
          Words.count(outcome.shards().size(), "section")
              + (outcome.plan().changes().stream()
                      .anyMatch(
                          change ->
                              change instanceof Change.Create
                                  && change
                                      .path()
                                      .equals(outcome.destination().resolve("index.md")))
                  ? ", listed in index.md"
                  : "")
              + (outcome.repointed() > 0
                  ? "; repointed " + Words.count(outcome.repointed(), "link") + " in other files"
                  : "")
              + ".");
    }
    return written && !outcome.plan().isEmpty();
  }
}
