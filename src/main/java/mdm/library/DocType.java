package mdm.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.io.PathText;
import org.jspecify.annotations.Nullable;

/**
 * A kind of document that mdm looks after.
 *
 * @param folder where it lives; null for the library
 * @param pattern its file, as {@code {name}.md} or {@code {name}/README.md}
 * @param newPattern the file of a new one
 */
public record DocType(
    String name, @Nullable String folder, String pattern, String newPattern, String template) {
  public static final String NAME = "{name}";
  public static final String SKILL_FILE = "SKILL.md";

  /** The advised length of a skill's main file. */
  public static final int SKILL_LINES = 500;

  public static final DocType SKILL =
      new DocType("skill", null, "{name}/SKILL.md", "{name}/SKILL.md", "basic");
  public static final DocType RULES =
      new DocType("rules", null, "{name}.rules.md", "{name}.rules.md", "rules");

  /** In prefix order; new types are only ever appended. */
  public static final List<DocType> BUILT_IN =
      List.of(
          SKILL,
          RULES,
          new DocType(
              "research", "research/ideas", "{name}/README.md", "{name}/README.md", "research"),
          new DocType("blog", "blog/posts", "{name}.md", "draft.{name}.md", "blog"),
          new DocType("story", "short_stories", "{name}.md", "{name}.md", "story"));

  public boolean isSkill() {
    return name.equals(SKILL.name);
  }

  public boolean isRules() {
    return name.equals(RULES.name);
  }

  /** Whether each document has a folder to itself. */
  public boolean hasFolder() {
    return pattern.startsWith(NAME + "/");
  }

  public String mainFile() {
    return PathText.name(pattern);
  }

  /** The name in a file name, for types without a folder. */
  public Optional<String> nameOf(String fileName) {
    return match(pattern, fileName);
  }

  /** The name that was typed to create the file: {@code My_Post} for {@code draft.My_Post.md}. */
  public Optional<String> typedName(String fileName) {
    return hasFolder() ? Optional.empty() : match(newPattern, fileName);
  }

  private static Optional<String> match(String pattern, String fileName) {
    String before = pattern.substring(0, pattern.indexOf(NAME));
    String after = pattern.substring(before.length() + NAME.length());
    return fileName.length() > before.length() + after.length()
            && fileName.startsWith(before)
            && fileName.endsWith(after)
        ? Optional.of(fileName.substring(before.length(), fileName.length() - after.length()))
        : Optional.empty();
  }

  public Path newFile(Path in, String typed) {
    boolean complete =
        !hasFolder()
            && !newPattern.equals(pattern)
            && typedName(pattern.replace(NAME, typed)).isPresent();
    return in.resolve((complete ? pattern : newPattern).replace(NAME, typed));
  }

  /** "skill", "rules file", "blog document". */
  public String noun() {
    return isSkill() ? name : isRules() ? "rules file" : name + " document";
  }
}
