package mdm.cli.command.shard;

import java.util.List;
import mdm.cli.command.Invocation;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Change;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.output.Mentions;
import mdm.shard.Outcome;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** What shard and assemble have in common: finding the skill, and telling what was done. */
final class Sharding {
  private Sharding() {}

  static Entry named(Invocation call, String typed) {
    List<Entry> entries = call.view().entries();
    return Names.findExactly(call.workspace(), entries, call.type(), typed)
        .orElseThrow(
            () ->
                typed.contains("/") || PathText.isMarkdown(typed)
                    ? new Refusal(
                        typed
                            + (call.workspace().tree().isFolder(call.path(typed))
                                ? " is a folder that holds no skill"
                                : " does not exist"),
                        "check the path")
                    : Names.unknown(entries, call.type(), typed));
  }

  /** Returns whether files were written. */
  static boolean report(Invocation call, Outcome outcome, String nothingToDo) {
    boolean written = call.propose(outcome.plan());
    Console console = call.console();
    if (call.arguments().json()) {
      console.json(
          Mentions.add(call.outcome(), outcome.mentions(), call::display)
              .put("source", call.display(outcome.source()))
              .put("destination", call.display(outcome.destination()))
              .put("repointed", outcome.repointed())
              .putAll(
                  "files",
                  outcome.shards(),
                  shard ->
                      Json.object()
                          .put("path", call.display(shard.file()))
                          .put("title", shard.title())));
    } else if (outcome.plan().isEmpty()) {
      console.line(nothingToDo);
    } else if (written) {
      console.line("Source:      " + call.display(outcome.source()));
      console.line("Destination: " + call.display(outcome.destination()));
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
    if (!call.arguments().json()) {
      Mentions.print(outcome.mentions(), call::display, true, console::fitted);
    }
    return written && !outcome.plan().isEmpty();
  }
}
