package mdm.check.rules.style;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.text.Span;
import mdm.host.Catalogue;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.reference.resolve.FileWords;

/** Nothing cites a bundled file. */
public final class StyleUncitedFile extends SkillRule {

  /** Of the sample folders only two are for reading. Programs find the rest, such as fixtures. */
  private static final Pattern PAGE_TO_READ =
      Pattern.compile(
          "(references?|examples?|templates?|rules|workflows)/[^/_][^/]*\\.md|(?!test|skill-)[a-z][^/]*\\.md");

  private static final Pattern PLACE_OF_A_TOOL =
      Pattern.compile("scripts/(?![^/]*(test|spec|setup|install|build|config))[^/_][^/]*");

  private final Map<Catalogue, FileWords> citedByOthers =
      Collections.synchronizedMap(new WeakHashMap<>());

  public StyleUncitedFile() {
    super("style-uncited-file", Severity.INFO, "Nothing cites a bundled file");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    List<Path> unnamed =
        Unnamed.in(skill).stream()
            .filter(file -> file.citer() == null)
            .map(Unnamed::file)
            .filter(file -> isForTheAgent(skill.relative(file)))
            .toList();
    List<String> paths = unnamed.isEmpty() ? List.of() : withoutThoseInUse(skill, unnamed);
    if (!paths.isEmpty()) {
      findings
          .at(Span.START)
          .about(String.join(" ", paths))
          .help(
              paths.size() == 1
                  ? "say in SKILL.md when to use it, or remove it"
                  : "say in SKILL.md when to use each, or remove them")
          .report(
              "nothing cites "
                  + Words.some(paths, 3)
                  + ", so the agent will not know of "
                  + (paths.size() == 1 ? "it" : "them"));
    }
  }

  /** Assets, schemas, tests and deeper folders are found by programs, or are for people. */
  private static boolean isForTheAgent(String path) {
    return PAGE_TO_READ.matcher(path).matches()
        || (FileKinds.isScript(path) && PLACE_OF_A_TOOL.matcher(path).matches());
  }

  private static boolean canCite(String name) {
    return PathText.isMarkdown(name) || FileKinds.isSource(name) || name.endsWith(".csv");
  }

  /** A script, a manifest or a list may name a file by its stem alone. */
  private List<String> withoutThoseInUse(Skill skill, List<Path> unnamed) {
    FileTree tree = skill.catalogue().workspace().tree();
    List<Path> left = new ArrayList<>(unnamed);
    for (Path other :
        Stream.concat(Stream.of(skill.entry().file()), skill.entry().bundledFiles().stream())
            .toList()) {
      if (!left.isEmpty() && canCite(PathText.name(other))) {
        String text = Document.read(tree, other, Limits.SKILL_BYTES).text();
        left.removeIf(
            file ->
                !file.equals(other)
                    && names(text, PathText.isMarkdown(PathText.name(other)), file));
      }
    }
    return left.stream()
        .map(skill::relative)
        .filter(
            path ->
                citedByOthers
                    .computeIfAbsent(
                        skill.catalogue(),
                        all -> new FileWords(all.entries().stream().map(Entry::document).toList()))
                    .of(skill.name() + "/" + path)
                    .findAny()
                    .isEmpty())
        .toList();
  }

  /** In prose, a stem that is a plain word is likely just that word. */
  private static boolean names(String text, boolean prose, Path file) {
    String stem = PathText.name(file).replaceFirst("\\.\\w+$", "");
    return text.contains(prose && stem.matches("\\p{L}+") ? "`" + stem + "`" : stem);
  }
}
