package mdm.share.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.HeaderProof;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;

/** The SKILL.md of a zip: it has a {@code name}, and only the keys that the spec knows. */
record UploadText(String text, List<String> dropped) {
  private static final Set<String> SPEC_KEYS =
      Set.of("name", "description", "license", "compatibility", "metadata", "allowed-tools");
  private static final String MERGE_KEY = "<<";

  /** Refuses if any value that stays would read otherwise. */
  static UploadText of(Entry skill, String shown) {
    Document document = skill.document().required();
    String text = document.file().legible(skill.file()).text();
    Frontmatter header = document.frontmatter();
    List<Field> fields = header.fields().fields();
    if (header.state() != Frontmatter.State.PRESENT || fields.isEmpty()) {
      // The check of the zip says what is missing.
      return new UploadText(text, List.of());
    }
    List<Edit> edits = new ArrayList<>();
    if (header.fields().field("name").isEmpty()) {
      edits.add(naming(text, header, Yaml.scalar(skill.name())));
    }
    List<String> dropped = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      if (!stays(fields.get(i))) {
        Span span = header.fields().flow() ? inBraces(header.fields(), i) : lines(text, header, i);
        edits.add(new Edit(span, ""));
        dropped.add(fields.get(i).name());
      }
    }
    String packed = Edit.apply(text, edits);
    Optional<String> harm = harm(header, Frontmatter.of(packed));
    if (harm.isPresent() && header.failure() != null) {
      throw new Refusal(
          "cannot pack " + shown + ": its frontmatter is not valid YAML",
          "see where with: mdm validate " + Words.shellWord(shown));
    }
    if (harm.isPresent()) {
      throw new Refusal(
          "cannot pack " + shown + " with only the keys that an upload may have: " + harm.get(),
          "write each key on a line of its own, and each value in full in place of an alias");
    }
    return new UploadText(packed, dropped);
  }

  private static boolean stays(Field field) {
    return SPEC_KEYS.contains(field.name());
  }

  private static Edit naming(String text, Frontmatter header, String name) {
    int firstKey = header.fields().fields().get(0).key().span().start();
    if (header.fields().flow()) {
      return Edit.insert(firstKey, "name: " + name + ", ");
    }
    String indent = " ".repeat(indentOf(text, firstKey));
    return Edit.insert(header.opening().end(), Lines.ending(text) + indent + "name: " + name);
  }

  /** Up to the next key or the closing brace. YAML allows the comma that may then be last. */
  private static Span inBraces(Mapping mapping, int index) {
    List<Field> fields = mapping.fields();
    boolean isLast = index == fields.size() - 1;
    return new Span(
        fields.get(index).key().span().start(),
        isLast ? mapping.span().end() - 1 : fields.get(index + 1).key().span().start());
  }

  /** The lines of one field. A comment that follows it is about the next, and stays. */
  private static Span lines(String text, Frontmatter header, int index) {
    Field field = header.fields().fields().get(index);
    int start = Lines.startOf(text, field.key().span().start());
    int indent = indentOf(text, start);
    // In broken YAML a value's end is a guess, which may take in a mistyped key.
    int valueEnd = header.failure() == null ? field.value().span().end() : start;
    int end = Lines.next(text, start);
    for (int at = end; at < header.closing().start(); at = Lines.next(text, at)) {
      String line = Lines.around(text, at).of(text).strip();
      boolean isItem = line.equals("-") || line.startsWith("- ");
      if (at < valueEnd || line.isEmpty() || isItem || indentOf(text, at) > indent) {
        end = Lines.next(text, at);
      } else {
        break;
      }
    }
    return new Span(start, end);
  }

  private static int indentOf(String text, int offset) {
    String line = Lines.around(text, offset).of(text);
    return line.length() - line.stripLeading().length();
  }

  private static Optional<String> harm(Frontmatter before, Frontmatter after) {
    if (before.fields().field(MERGE_KEY).isPresent()) {
      return Optional.of("the values that '" + MERGE_KEY + "' brings in would be lost");
    }
    // No edit is meant to touch a field that stays, so each of those is compared.
    List<Field> kept = before.fields().fields().stream().filter(UploadText::stays).toList();
    Frontmatter meant =
        new Frontmatter(
            before.state(),
            before.opening(),
            before.closing(),
            before.bodyStart(),
            new Mapping(kept, before.fields().flow(), before.fields().span()),
            before.failure(),
            before.repairs());
    return HeaderProof.harm(meant, after, List.of());
  }
}
