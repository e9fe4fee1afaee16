package mdm.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mdm.document.Document;
import mdm.document.Markdown;
import mdm.document.YamlValue;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Names;

/** show: one entry at a glance. */
final class ShowCommand {
  private ShowCommand() {}

  static int run(Session session) {
    Entry entry =
        Names.require(
            session.workspace(),
            session.entries(),
            session.type(),
            session.arguments().words().get(0));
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
    Console console = session.console();
    if (session.arguments().json()) {
      Json frontmatter = Json.object();
      fields.forEach(frontmatter::put);
      console.json(
          Json.versioned()
              .put("name", entry.name())
              .put("description", entry.description())
              .put("scope", entry.origin().scope().id())
              .put("path", session.display(entry.file()))
              .put("lines", document.lines().count())
              .put("bytes", bytes)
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
      return Mdm.FINE;
    }
    console.line(Ink.BOLD.on(entry.name()) + "  " + Ink.DIM.on(entry.origin().describe()));
    console.line(session.display(entry.file()));
    entry.aliases().forEach(alias -> console.line("also at " + session.display(alias)));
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
    if (!fields.isEmpty() && !document.frontmatter().isReadByHost()) {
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
    return Mdm.FINE;
  }

  private static void heading(Console console, String title, boolean empty) {
    console.blank();
    console.line(Ink.BOLD.on(title) + (empty ? ": none" : ""));
  }
}
