package mdm.check.rules.style;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import mdm.check.rule.Skill;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.markdown.Address;
import mdm.io.PathText;
import org.jspecify.annotations.Nullable;

/** A bundled file that SKILL.md does not name, and the first other file that does, if any. */
record Unnamed(Path file, @Nullable Document citer) {
  /** Hidden files, Codex's agents/, and variants such as README-zh.md or requirements-dev.txt. */
  private static final Pattern ALSO_HOUSEKEEPING =
      Pattern.compile(
          "(?i)agents/.*|(.*/)?(\\..*|(readme|licen[sc]e|notice|requirements)[-_][^/]*|licence[^/]*|__init__\\.py)");

  static List<Unnamed> in(Skill skill) {
    return skill.entry().bundledFiles().stream()
        .filter(
            file ->
                !isHousekeeping(skill.relative(file))
                    && !mentions(skill.main().text(), skill.relative(file)))
        .map(
            file ->
                new Unnamed(
                    file,
                    skill.bundled().stream()
                        .filter(
                            other ->
                                !other.path().equals(file)
                                    && mentions(other.text(), skill.relative(file)))
                        .findFirst()
                        .orElse(null)))
        .toList();
  }

  /** Files for people and tools, not for the agent. */
  private static boolean isHousekeeping(String path) {
    // A stock name does not excuse scripts/main.py or references/setup.md.
    boolean isToolsFile =
        FileKinds.hasStockName(path) && !FileKinds.isScript(path) && !PathText.isMarkdown(path);
    boolean isPeoplesPage = FileKinds.isStockPage(path) || FileKinds.isChangelog(path);
    return isToolsFile
        || isPeoplesPage
        || FileKinds.isTestFolder(path.split("/", 2)[0])
        || ALSO_HOUSEKEEPING.matcher(path).matches();
  }

  /** By its name, or by its folder alone, as in "the files in templates/". */
  private static boolean mentions(String text, String path) {
    String folder = PathText.folder(path);
    return text.contains(PathText.name(path))
        || text.contains(Address.encode(PathText.name(path)))
        || (!folder.isEmpty()
            && text.contains(folder)
            && Pattern.compile(Pattern.quote(folder) + "(?![\\p{L}\\p{N}_.-])")
                .matcher(text)
                .find());
  }
}
