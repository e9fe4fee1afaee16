package mdm.cli.command.shard;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.document.text.Lines;
import mdm.document.text.TextFile;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Change;
import mdm.library.DocType;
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
    boolean written =
        call.propose(
            outcome.plan(),
            call.has(Option.VERBOSE) || call.arguments().action().word().equals("assemble"));
    Console console = call.console();
    Optional<Length> length = lengthOf(outcome);
    if (call.arguments().json()) {
      Json json =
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
                          .put("title", shard.title()));
      length.ifPresent(
          lines -> json.put("lines_before", lines.before()).put("lines_after", lines.after()));
      console.json(json);
      return written && !outcome.plan().isEmpty();
    }
    if (outcome.plan().isEmpty()) {
      console.line(nothingToDo);
    } else {
      outline(call, outcome, written);
      length.ifPresent(
          lines ->
              console.line(
                  DocType.SKILL_FILE
                      + (written ? " went" : " would go")
                      + " from "
                      + Words.number(lines.before())
                      + " to "
                      + Words.count(lines.after(), "line")
                      + "."));
    }
    Mentions.print(outcome.mentions(), call::display, true, console::fitted);
    return written && !outcome.plan().isEmpty();
  }

  private record Length(long before, long after) {}

  /** Of a skill's main file; empty for a document. */
  private static Optional<Length> lengthOf(Outcome outcome) {
    for (Change change : outcome.plan().changes()) {
      if (change instanceof Change.Replace edit
          && edit.path().endsWith(DocType.SKILL_FILE)
          && List.of(outcome.source(), outcome.destination()).contains(edit.path())) {
        return Optional.of(new Length(lines(edit.before()), lines(edit.after())));
      }
    }
    return Optional.empty();
  }

  private static long lines(byte[] content) {
    try {
      return new Lines(TextFile.decode(content).text()).count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void outline(Invocation call, Outcome outcome, boolean written) {
    Console console = call.console();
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
    boolean indexed =
        outcome.plan().changes().stream()
            .anyMatch(
                change ->
                    change instanceof Change.Create
                        && change.path().equals(outcome.destination().resolve("index.md")));
    console.line(
        Words.count(outcome.shards().size(), "section")
            + (indexed ? ", listed in index.md" : "")
            + (outcome.repointed() > 0
                ? (written ? "; repointed " : "; would repoint ")
                    + Words.count(outcome.repointed(), "link")
                    + " in other files"
                : "")
            + ".");
  }
}
