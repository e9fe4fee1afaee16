package mdm.host.other;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.document.text.Edit;
import mdm.document.text.Encoding;
import mdm.document.text.Lines;
import mdm.document.text.TextFile;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Sequence;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Words;
import mdm.library.Entry;

/** The file in a skill by which Codex learns that it is manual-only. */
public final class CodexPolicy {
  public static final String FILE = "agents/openai.yaml";
  private static final String POLICY = "policy";
  private static final String FLAG = "allow_implicit_invocation";

  private CodexPolicy() {}

  static Path fileOf(Entry skill) {
    return skill.folder().resolve(FILE);
  }

  private static TextFile read(FileTree tree, Entry skill) throws IOException {
    TextFile file =
        tree.isTaken(fileOf(skill))
            ? TextFile.read(tree, fileOf(skill), Limits.SKILL_BYTES)
            : TextFile.of("");
    if (file.encoding() != Encoding.UTF_8) {
      throw new IOException("it is not saved as UTF-8");
    }
    return file;
  }

  static boolean isManual(FileTree tree, Entry skill) {
    try {
      return isManual(Yaml.parse(read(tree, skill).text(), 0));
    } catch (IOException | Yaml.Invalid unusable) {
      return false;
    }
  }

  /** Codex takes neither "no" nor a word in quotes. */
  private static boolean isManual(Mapping fields) {
    return policyIn(fields)
        .flatMap(policy -> policy.scalar(FLAG))
        .filter(flag -> flag.style() == YamlValue.Style.PLAIN)
        .filter(flag -> Words.lower(flag.text()).equals("false"))
        .isPresent();
  }

  private static Optional<Mapping> policyIn(Mapping fields) {
    return fields
        .field(POLICY)
        .map(Field::value)
        .filter(Mapping.class::isInstance)
        .map(Mapping.class::cast);
  }

  /**
   * The file with the policy added. Empty if it has a value of its author's there, or if anything
   * else in it would change.
   */
  public static Optional<TextFile> madeManual(FileTree tree, Entry skill) {
    try {
      TextFile file = read(tree, skill);
      Mapping before = Yaml.parse(file.text(), 0);
      if (policyIn(before).flatMap(policy -> policy.field(FLAG)).isPresent()) {
        return Optional.empty();
      }
      String text = Edit.apply(file.text(), List.of(addition(file.text(), before)));
      Mapping after = Yaml.parse(text, 0);
      return isManual(after) && otherValues(after).equals(otherValues(before))
          ? Optional.of(file.with(text))
          : Optional.empty();
    } catch (IOException | Yaml.Invalid unusable) {
      return Optional.empty();
    }
  }

  private static Edit addition(String text, Mapping fields) {
    String ending = Lines.ending(text);
    String setting = FLAG + ": false";
    Mapping policy = policyIn(fields).orElse(null);
    if (policy != null && policy.flow()) {
      return Edit.insert(
          policy.span().start() + 1, setting + (policy.fields().isEmpty() ? "" : ", "));
    }
    if (policy != null) {
      int first = policy.fields().get(0).key().span().start();
      return Edit.insert(
          first, setting + ending + text.substring(Lines.startOf(text, first), first));
    }
    Field bare = fields.field(POLICY).orElse(null);
    if (bare != null) {
      return Edit.insert(Lines.endOf(text, bare.key().span().end()), ending + "  " + setting);
    }
    String gap = text.isEmpty() || Lines.endsInBreak(text) ? "" : ending;
    return Edit.insert(text.length(), gap + POLICY + ":" + ending + "  " + setting + ending);
  }

  /** Every single value but the flag, with the keys that lead to it. */
  private static List<String> otherValues(YamlValue value) {
    if (value instanceof Mapping mapping) {
      return mapping.fields().stream()
          .filter(field -> !field.name().equals(FLAG))
          .flatMap(
              field ->
                  otherValues(field.value()).stream().map(inner -> field.name() + ": " + inner))
          .toList();
    }
    if (value instanceof Sequence list) {
      return list.items().stream().flatMap(item -> otherValues(item).stream()).toList();
    }
    return value instanceof Scalar scalar && !scalar.isNull() ? List.of(scalar.text()) : List.of();
  }
}
