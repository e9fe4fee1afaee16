package mdm.author;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.document.markdown.Markdown;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.NameField;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/** Makes a skill of a command file or a plain prompt. Its text and fields stay as they are. */
public final class Conversion {

  private Conversion() {}

  public static Creator.Draft plan(
      Workspace workspace, Path source, Path folder, String name, @Nullable String description) {
    Document prompt = Document.read(workspace.tree(), source, Limits.SKILL_BYTES).required();
    String text = prompt.file().legible(source).text();
    Path file = DocType.SKILL.newFile(folder, name);
    Creator.requireFree(workspace, DocType.SKILL, file);
    boolean hasHeader = prompt.frontmatter().state() == Frontmatter.State.PRESENT;
    if (text.isBlank()
        || (hasHeader
            && prompt.frontmatter().failure() != null
            && prompt.frontmatter().repairs().isEmpty())) {
      throw new Refusal(
          source + (text.isBlank() ? " is empty" : " has frontmatter that is not valid YAML"),
          "mend it, and run this again");
    }
    List<Edit> edits = new ArrayList<>(NameField.edits(prompt, name));
    String ending = Lines.ending(text);
    String fields =
        prompt.fields().field("name").isPresent() ? "" : "name: " + Yaml.scalar(name) + ending;
    Optional<YamlValue.Field> own = prompt.fields().field(Template.DESCRIPTION);
    if (own.isEmpty()) {
      fields +=
          "description: "
              + Yaml.scalar(requireNonNullElse(description, Template.ASK_DESCRIPTION.unanswered()))
              + ending;
    } else if (description != null) {
      Span old = new Span(own.get().key().span().start(), own.get().value().span().end());
      edits.add(
          new Edit(
              new Span(old.start(), old.start() + old.of(text).stripTrailing().length()),
              "description: " + Yaml.scalar(description)));
    }
    edits.add(
        hasHeader
            ? Edit.insert(Lines.next(text, 0), fields)
            : Edit.insert(0, "---" + ending + fields + "---" + ending + ending));
    prompt
        .markdown()
        .links()
        .forEach(link -> rebased(workspace.tree(), prompt, link, file).ifPresent(edits::add));
    String skill = Edit.apply(text, edits);
    return new Creator.Draft(
        new Plan(workspace.tree(), folder).create(file, skill.getBytes(UTF_8)), file, skill);
  }

  /** A link that leads somewhere from the old file leads there from the new one. */
  private static Optional<Edit> rebased(
      FileTree tree, Document prompt, Markdown.Link link, Path file) {
    Address address = Address.of(link.span().of(prompt.text()));
    return address
        .target(prompt.path())
        .filter(target -> address.isRelative() && !address.path().isEmpty() && tree.exists(target))
        .map(
            target ->
                new Edit(
                    new Span(link.span().start(), link.span().start() + address.path().length()),
                    Address.encode(PathText.relative(PathText.parent(file), target))));
  }
}
