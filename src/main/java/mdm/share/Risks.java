package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.text.TextFile;
import mdm.git.remote.Content;
import mdm.host.Expansion;
import mdm.host.Host;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;

/** What in a skill can run, grant or hide something. */
final class Risks {
  private static final Pattern SCRIPT =
      Pattern.compile(
          ".*\\.(sh|bash|zsh|py|[cm]?js|ts|rb|pl|ps1|bat|cmd|exe|php)|(.*/)?(\\.mcp|hooks|plugin)\\.json");

  /** Tags, direction overrides and zero-width characters, but not the joiner that emoji need. */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "[\\x{E0000}-\\x{E007F}\\x{E0100}-\\x{E01EF}\\u202A-\\u202E\\u2066-\\u2069\\u200B\\u2060-\\u2064\\x1B]|(?<=.)\\uFEFF");

  private static final Pattern FENCED_COMMAND = Pattern.compile("(?s)```!\\s*(.*?)```");

  private Risks() {}

  static List<String> added(Host host, Map<String, Content> before, Map<String, Content> after) {
    List<String> found = new ArrayList<>();
    after.forEach(
        (path, now) -> {
          Content old = before.get(path);
          if (old == null
              || !Arrays.equals(old.bytes(), now.bytes())
              || old.executable() != now.executable()) {
            if (now.executable() || SCRIPT.matcher(path).matches()) {
              found.add((old == null ? "can run: " : "can run, and has changed: ") + path);
            }
            List<String> known = old == null ? List.of() : inText(host, path, old);
            inText(host, path, now).stream()
                .filter(risk -> !known.contains(risk))
                .forEach(found::add);
          }
        });
    return found;
  }

  private static List<String> inText(Host host, String path, Content content) {
    List<String> found = new ArrayList<>();
    String text = content.isText() ? new String(content.bytes(), UTF_8) : "";
    List<String> hidden =
        text.length() == content.bytes().length && text.indexOf(0x1B) < 0
            ? List.of()
            : INVISIBLE
                .matcher(text)
                .results()
                .map(match -> String.format("U+%04X", match.group().codePointAt(0)))
                .toList();
    if (!hidden.isEmpty()) {
      found.add(
          "hides "
              + Words.count(hidden.size(), "invisible character")
              + " in "
              + path
              + ": "
              + Words.some(hidden.stream().distinct().toList(), 3));
    }
    if (PathText.name(path).equals(DocType.SKILL_FILE)) {
      Document skill = new Document(Path.of(path), TextFile.of(text.replaceFirst("^\\uFEFF", "")));
      for (String key : List.of("hooks", "allowed-tools")) {
        skill
            .fields()
            .field(key)
            .map(field -> field.value().span().of(skill.text()))
            .or(() -> host.read(skill).fields().field(key).map(field -> "see " + path))
            .ifPresent(
                value ->
                    found.add(
                        (key.equals("hooks")
                                ? "has hooks: "
                                : "has allowed-tools, which need no asking: ")
                            + Words.oneLine(value)));
      }
      host.expansions(skill, false).stream()
          .filter(
              one ->
                  one.kind() == Expansion.Kind.COMMAND
                      || one.kind() == Expansion.Kind.FORMER_COMMAND)
          .forEach(one -> found.add("runs when it is loaded: " + Words.oneLine(one.text())));
      FENCED_COMMAND
          .matcher(text)
          .results()
          .forEach(block -> found.add("runs when it is loaded: " + Words.oneLine(block.group(1))));
    }
    return found;
  }
}
