package mdm.cli.command.show;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.yaml.YamlValue;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.lock.InstalledSkills;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** show: one entry at a glance. */
public final class ShowCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("show", "NAME", "text json", Option.SCOPE);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    Entry entry =
        Names.require(
            call.workspace(), call.view().entries(), call.type(), call.arguments().words().get(0));
    Document document = entry.document().required();
    Map<String, String> fields = new LinkedHashMap<>();
    document
        .fields()
        .fields()
        .forEach(
            field ->
                fields.put(
                    field.name(),
                    Words.oneLine(
                        field.value() instanceof YamlValue.Scalar value
                            ? value.text()
                            : field.value().span().of(document.text()))));
    List<Markdown.Heading> outline = document.markdown().outline();
    long bytes = document.file().bytes().length;
    long tokens = Math.round(Words.length(document.text()) / 4.0);
    Function<Path, String> relative = file -> PathText.relative(entry.folder(), file);
    Console console = call.console();
    Optional<LockEntry> source = Lock.sources(call.workspace()).apply(entry);
    List<String> edited =
        InstalledSkills.holding(call.workspace(), entry)
            .map(installed -> installed.get(entry.name()).edits())
            .orElse(List.of());
    document.warnIfMisread(console, call.display(entry.file()));
    if (call.arguments().json()) {
      Json frontmatter = Json.object();
      fields.forEach(frontmatter::put);
      console.json(
          Json.versioned()
              .put("name", entry.name())
              .put("description", entry.description())
              .put("scope", entry.origin().scope().id())
              .put("path", call.display(entry.file()))
              .put("lines", document.lines().count())
              .put("bytes", bytes)
              .put("source", source.map(LockEntry::url).orElse(null))
              .put("commit", source.map(LockEntry::commit).orElse(null))
              .putStrings("edited", edited)
              .putObject("frontmatter", frontmatter)
              .putAll(
                  "outline",
                  outline,
                  heading ->
                      Json.object()
                          .put("level", heading.level())
                          .put("title", heading.title())
                          .put("line", document.lines().lineOf(heading.span().start())))
              .putAll(
                  "files",
                  entry.bundledFiles(),
                  file ->
                      Json.object()
                          .put("path", relative.apply(file))
                          .put("bytes", file.toFile().length())));
      return FINE;
    }
    console.line(Ink.BOLD.on(entry.name()) + "  " + Ink.DIM.on(entry.origin().describe()));
    console.verbatim(call.display(entry.file()));
    entry.aliases().forEach(alias -> console.line("also at " + call.display(alias)));
    source.ifPresent(
        item ->
            console.wrapped(
                "",
                "from "
                    + item.source()
                    + " at "
                    + item.commit().substring(0, 8)
                    + (edited.isEmpty() ? "" : "; edited: " + Words.some(edited, 6))));
    console.line(
        Words.count(document.lines().count(), "line")
            + ", "
            + Words.size(bytes)
            + ", about "
            + Words.count(tokens, "token"));
    heading(console, "Frontmatter", fields.isEmpty());
    int widest = Columns.widest(fields.keySet(), key -> key);
    fields.forEach(
        (key, value) ->
            console.wrapped("  " + Ink.CYAN.on(Columns.pad(key + ":", widest + 2)), value));
    if (!fields.isEmpty() && !call.machine().host().read(document).hasFields()) {
      console.warn(
          "the host cannot read this frontmatter; see why with: mdm validate "
              + Words.shellWord(entry.name()));
    }
    heading(console, "Outline", outline.isEmpty());
    outline.forEach(
        heading ->
            console.fitted(
                Ink.DIM.on(
                        Columns.padLeft(
                            String.valueOf(document.lines().lineOf(heading.span().start())), 5))
                    + "  ".repeat(heading.level())
                    + heading.title()));
    if (entry.hasFolder()) {
      heading(console, "Bundled files", entry.bundledFiles().isEmpty());
    }
    entry
        .bundledFiles()
        .forEach(
            file ->
                console.line(
                    "  "
                        + relative.apply(file)
                        + "  "
                        + Ink.DIM.on(Words.size(file.toFile().length()))));
    return FINE;
  }

  private static void heading(Console console, String title, boolean empty) {
    console.blank();
    console.line(Ink.BOLD.on(title) + (empty ? ": none" : ""));
  }
}
