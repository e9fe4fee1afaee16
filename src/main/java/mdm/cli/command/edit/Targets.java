package mdm.cli.command.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.author.Creator;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.cli.command.create.CreateCommand;
import mdm.cli.command.create.GuidedCreate;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.term.Picker;
import mdm.term.Prompter;

/** What the words after edit mean: files that exist, and drafts of those that do not. */
final class Targets {
  final Set<Path> files = new LinkedHashSet<>();
  final List<Creator.Draft> drafts = new ArrayList<>();

  private final Invocation call;
  private final List<Entry> entries;

  Targets(Invocation call) {
    this.call = call;
    Workspace workspace = call.workspace();
    entries =
        workspace.chosen() != null && !workspace.tree().isFolder(workspace.library())
            ? List.of()
            : call.view().entries();
    if (call.arguments().words().isEmpty()) {
      if (!call.canPrompt() || entries.isEmpty()) {
        throw new Refusal(
            entries.isEmpty()
                ? "there is no " + call.type().noun() + " to choose from"
                : "edit needs a NAME when it cannot ask for one",
            entries.isEmpty()
                ? "start one with: mdm " + call.type().name() + " create"
                : "for example: mdm "
                    + call.type().name()
                    + " edit "
                    + Words.shellWord(entries.get(0).name()));
      }
      pick("");
    }
    call.arguments().words().forEach(call.canPrompt() ? this::ask : this::take);
  }

  private void take(String typed) {
    Names.find(call.workspace(), entries, call.type(), typed)
        .ifPresentOrElse(this::add, () -> create(typed));
  }

  private void ask(String typed) {
    String name = Names.clean(call.type(), typed);
    if (Names.named(entries, name).size() > 1) {
      pick(name);
      return;
    }
    Optional<Entry> exact = Names.findExactly(call.workspace(), entries, call.type(), typed);
    List<Entry> partial = Names.matching(entries, name);
    boolean meansNew =
        Stream.of(Option.TEMPLATE, Option.DESCRIPTION, Option.SET, Option.WITH).anyMatch(call::has);
    if (exact.isPresent()) {
      add(exact.get());
    } else if (meansNew) {
      create(GuidedCreate.validName(call, typed));
    } else if (partial.size() > 1) {
      pick(name);
    } else {
      partial.stream()
          .findFirst()
          .or(
              () ->
                  Names.nearMiss(entries, name)
                      .filter(near -> confirm("Did you mean '" + near.name() + "'?", true)))
          .ifPresentOrElse(this::add, () -> offerToCreate(typed));
    }
  }

  private void offerToCreate(String typed) {
    if (!confirm("There is no " + call.type().noun() + " '" + typed + "'. Create it?", false)) {
      throw Prompter.cancelled();
    }
    create(GuidedCreate.validName(call, typed));
  }

  private boolean confirm(String question, boolean fallback) {
    return call.prompter().confirm(call.console(), question, fallback);
  }

  private void pick(String words) {
    Map<String, Long> counts =
        entries.stream().collect(Collectors.groupingBy(Entry::name, Collectors.counting()));
    Parallel.map(entries, Entry::summary);
    new Picker<>(
            call.prompter(),
            entries,
            Entry::name,
            entry ->
                (counts.getOrDefault(entry.name(), 1L) > 1
                        ? call.display(PathText.parent(entry.root())) + ": "
                        : "")
                    + entry.summary())
        .narrowedTo(words)
        .several("Edit")
        .forEach(this::add);
  }

  private void add(Entry entry) {
    files.add(entry.writable().file());
  }

  private void create(String name) {
    Creator.Draft draft = CreateCommand.draft(call, name);
    if (files.add(draft.file())) {
      drafts.add(draft);
    }
  }
}
