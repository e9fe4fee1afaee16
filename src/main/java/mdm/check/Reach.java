package mdm.check;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.markdown.Address;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.reference.cite.PathWords;

/** The files of a skill that its main file leads the agent to, directly or through others. */
final class Reach {
  private static final long LARGEST_READ = 256 << 10;

  private static final Pattern LEADS_ON =
      Pattern.compile("(?i).*\\.(mdx?|txt|ya?ml|toml|csv|json|xml)");

  private Reach() {}

  private static boolean isMaterial(Entry skill, String path) {
    String text = skill.document().text();
    return PathWords.BUNDLED.matcher(path).matches()
        || text.contains("](" + path)
        || text.contains("](./" + path)
        || (path.contains("/") && text.contains(path));
  }

  static Set<Path> of(Entry skill, FileTree tree) {
    List<Path> left = new ArrayList<>(skill.bundledFiles());
    // A skill at the top of a repository lies among that project's own documents.
    boolean amongOthers = tree.holds(skill.folder(), ".git");
    left.removeIf(
        file ->
            FileKinds.isChangelog(PathText.name(file))
                || (amongOthers && !isMaterial(skill, PathText.relative(skill.folder(), file))));
    Set<Path> reached = new HashSet<>();
    Deque<Document> citers = new ArrayDeque<>(List.of(skill.document()));
    while (!citers.isEmpty() && !left.isEmpty()) {
      Document citer = citers.remove();
      Map<String, Boolean> folders = new HashMap<>();
      for (Path file : left) {
        if (leadsTo(
            citer,
            PathText.relative(skill.folder(), file),
            PathText.relative(PathText.parent(citer.path()), file),
            folders)) {
          reached.add(file);
          if (LEADS_ON.matcher(PathText.name(file)).matches()) {
            citers.add(Document.read(tree, file, LARGEST_READ));
          }
        }
      }
      left.removeIf(reached::contains);
    }
    return reached;
  }

  /** A bare README.md or index.md is any project's, but a bare setup.py is the skill's own. */
  private static boolean isNamedInPassing(String name) {
    return PathText.isMarkdown(name)
        && (FileKinds.isStockPage(name) || name.equalsIgnoreCase("index.md"));
  }

  /** By its name, or by a folder alone, as in "the files in rules/" and "rules/{name}.md". */
  private static boolean leadsTo(
      Document citer, String fromSkill, String fromCiter, Map<String, Boolean> folders) {
    String text = citer.text();
    String name = PathText.name(fromSkill);
    boolean named =
        !isNamedInPassing(name)
            ? text.contains(name)
                || text.contains(Address.encode(name))
                || text.contains("`" + PathText.withoutMd(name) + "`")
            : text.contains("](" + fromCiter)
                || text.contains("./" + fromCiter)
                || (fromSkill.contains("/") && text.contains(fromSkill))
                || (fromCiter.contains("/") && text.contains(fromCiter));
    for (int slash = fromSkill.indexOf('/');
        !named && slash >= 0;
        slash = fromSkill.indexOf('/', slash + 1)) {
      named =
          folders.computeIfAbsent(
              fromSkill.substring(0, slash + 1),
              folder ->
                  Pattern.compile(
                          "(?<![\\w-])"
                              + Pattern.quote(folder)
                              + "(?![\\w.-]*\\w(?![\\w.-]*[<{*\\[]))")
                      .matcher(text)
                      .find());
    }
    return named;
  }
}
