package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.text.Invisible;
import mdm.document.text.TextFile;
import mdm.git.remote.Content;
import mdm.host.Expansion;
import mdm.host.Host;
import mdm.host.Reading;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;

/** What in a skill can run, grant or hide something. */
final class Risks {
  /** Besides scripts: a compiled program, and the manifests whose commands the host runs. */
  private static final Pattern ALSO_RUNS =
      Pattern.compile(".*\\.exe|(.*/)?(\\.mcp|hooks|plugin)\\.json");

  private static final Pattern FENCED_COMMAND = Pattern.compile("(?s)```!\\s*(.*?)```");

  private Risks() {}

  /** Scripts come last, so that many of them cannot push a hook off a shortened list. */
  static List<String> added(Host host, Map<String, Content> before, Map<String, Content> after) {
    List<String> found = new ArrayList<>();
    List<String> scripts = new ArrayList<>();
    after.forEach(
        (path, now) -> {
          Content old = before.get(path);
          if (now.equals(old)) {
            return;
          }
          if (now.executable() || FileKinds.isScript(path) || ALSO_RUNS.matcher(path).matches()) {
            scripts.add((old == null ? "can run: " : "can run, and has changed: ") + path);
          }
          List<String> known = old == null ? List.of() : inText(host, path, old);
          inText(host, path, now).stream()
              .filter(risk -> !known.contains(risk))
              .forEach(found::add);
        });
    found.addAll(scripts);
    return found;
  }

  /** The host reads any bytes as UTF-8, so a NUL must not make a page pass for a picture. */
  private static List<String> inText(Host host, String path, Content content) {
    if (!content.isText() && !PathText.isMarkdown(path)) {
      return List.of();
    }
    String text = new String(content.bytes(), UTF_8);
    List<String> found = new ArrayList<>(invisible(path, text));
    if (PathText.name(path).equalsIgnoreCase(DocType.SKILL_FILE)) {
      Document skill = new Document(Path.of(path), TextFile.of(text.replaceFirst("^\\uFEFF", "")));
      value(host, skill, "hooks").ifPresent(value -> found.add("has hooks: " + value));
      value(host, skill, "allowed-tools")
          .ifPresent(value -> found.add("has allowed-tools, which need no asking: " + value));
      commands(host, skill)
          .forEach(command -> found.add("runs when it is loaded: " + Words.oneLine(command)));
    }
    return found;
  }

  private static List<String> invisible(String path, String text) {
    List<String> hidden = Invisible.in(text).stream().map(Invisible::label).toList();
    if (hidden.isEmpty()) {
      return List.of();
    }
    return List.of(
        "hides "
            + Words.count(hidden.size(), "invisible character")
            + " in "
            + path
            + ": "
            + Words.some(hidden.stream().distinct().toList(), 3));
  }

  /** A host may make sense of a header that mdm cannot parse, so then the key's line is shown. */
  private static Optional<String> value(Host host, Document skill, String key) {
    Optional<String> parsed =
        skill.fields().field(key).map(field -> field.value().span().of(skill.text()));
    if (parsed.isPresent()) {
      return parsed.map(Words::oneLine);
    }
    Reading reading = host.read(skill);
    boolean hostHasIt = reading.fields().field(key).isPresent();
    if (!hostHasIt && reading.outcome() != Reading.Outcome.UNREAD) {
      return Optional.empty();
    }
    Optional<String> restOfLine =
        Pattern.compile(key + "[\"']?\\s*:(.*)")
            .matcher(skill.text())
            .results()
            .findFirst()
            .map(line -> Words.oneLine(line.group(1)));
    if (restOfLine.isEmpty() && !hostHasIt) {
      return Optional.empty();
    }
    return restOfLine
        .filter(value -> !value.isEmpty())
        .or(() -> Optional.of("see " + skill.path()));
  }

  private static Stream<String> commands(Host host, Document skill) {
    return Stream.concat(
        host.expansions(skill, false).stream()
            .filter(
                one ->
                    one.kind() == Expansion.Kind.COMMAND
                        || one.kind() == Expansion.Kind.FORMER_COMMAND)
            .map(Expansion::text),
        FENCED_COMMAND.matcher(skill.text()).results().map(block -> block.group(1)));
  }
}
