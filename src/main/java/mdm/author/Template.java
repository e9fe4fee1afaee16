package mdm.author;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mdm.document.yaml.YamlFile;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;

/**
 * A folder of Mustache files that becomes a new entry.
 *
 * @param source built-in, personal or team
 * @param main the file that becomes the entry's own: SKILL.md, or document.md for other types
 */
public record Template(
    String name, String source, Path folder, Path main, String when, List<Question> declared) {
  private static final int USUAL_ITEMS = 3;
  public static final int MOST_ITEMS = 99;
  static final String MANIFEST = "template.yaml";
  static final String DOCUMENT = "document.md";
  public static final String DESCRIPTION = "description";

  static final Question ASK_DESCRIPTION =
      new Question(DESCRIPTION, "what it does, then a sentence that starts 'Use when'");

  /** With three items in each list. */
  public List<Question> questions() {
    return questions(Map.of());
  }

  /** With as many items in each list as the answers speak of. */
  public List<Question> questions(Map<String, String> answers) {
    List<Question> questions = new ArrayList<>();
    for (Question question : declared) {
      List<Question> fields = fieldsOf(question.list());
      if (fields.isEmpty()) {
        questions.add(question);
      } else if (fields.get(0).equals(question)) {
        IntStream.rangeClosed(1, items(question.list(), answers))
            .forEach(number -> fields.forEach(field -> questions.add(field.item(number))));
      }
    }
    return questions;
  }

  /** The questions that are asked for each item of the list. */
  public List<Question> fieldsOf(String list) {
    return declared.stream()
        .filter(question -> !list.isEmpty() && question.list().equals(list))
        .toList();
  }

  int items(String list, Map<String, String> answers) {
    return IntStream.rangeClosed(1, MOST_ITEMS)
        .filter(
            number ->
                fieldsOf(list).stream()
                    .anyMatch(field -> answers.containsKey(field.key() + number)))
        .max()
        .orElse(USUAL_ITEMS);
  }

  public boolean makesSkill() {
    return PathText.name(main).equals(DocType.SKILL_FILE);
  }

  static Template read(FileTree tree, String source, Path folder) {
    Path main = folder.resolve(tree.holds(folder, DOCUMENT) ? DOCUMENT : DocType.SKILL_FILE);
    Map<String, Question> questions =
        new LinkedHashMap<>(
            Map.of(
                DESCRIPTION,
                main.endsWith(DOCUMENT)
                    ? new Question(DESCRIPTION, "a one-line summary")
                    : ASK_DESCRIPTION));
    String when = "";
    if (tree.holds(folder, MANIFEST)) {
      YamlFile yaml =
          new YamlFile(tree, Templates.confined(tree, folder, folder.resolve(MANIFEST)));
      Mapping root = yaml.only(yaml.root(), "version", "when", "questions");
      when = Words.oneLine(yaml.string(root, "when").orElse(""));
      yaml.mapping(root, "questions")
          .fields()
          .forEach(field -> questions.put(field.name(), question(yaml, field)));
    }
    // A description that is made of other answers has to wait for them.
    Question description = requireNonNull(questions.get(DESCRIPTION));
    if (questions.keySet().stream().anyMatch(key -> description.fallback().contains("{{" + key))) {
      questions.remove(DESCRIPTION);
      questions.put(DESCRIPTION, description);
    }
    return new Template(
        PathText.name(folder), source, folder, main, when, List.copyOf(questions.values()));
  }

  /** A lone file that .mdm.yaml names as a type's template. */
  static Template ofFile(Path file) {
    return new Template(PathText.name(file), "team", file, file, "", List.of(ASK_DESCRIPTION));
  }

  private static Question question(YamlFile yaml, YamlValue.Field field) {
    Mapping terms = yaml.only(yaml.mapping(field), "ask", "type", "choices", "default", "list");
    List<String> choices = yaml.strings(terms, "choices");
    String type =
        terms
            .field("type")
            .map(given -> yaml.choice(given, List.of("text", "yes-no", "choice")))
            .orElse(choices.isEmpty() ? "text" : "choice");
    if (!field.name().matches("[A-Za-z][\\w-]*")
        || field.name().equals("name")
        || type.equals("choice") == choices.isEmpty()) {
      throw yaml.mistake(
          field.key().span(),
          "the question '" + field.name() + "' cannot be asked",
          "give it a key of letters, digits and hyphens other than 'name'; a choice, and only a"
              + " choice, needs 'choices'");
    }
    return new Question(
        field.name(),
        yaml.string(terms, "ask").orElse(field.name()),
        Words.constant(Question.Kind.class, type),
        choices,
        yaml.string(terms, "default").orElse(""),
        yaml.string(terms, "list").orElse(""));
  }
}
