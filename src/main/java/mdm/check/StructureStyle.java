package mdm.check;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mdm.document.Address;
import mdm.document.Document;
import mdm.document.Lines;
import mdm.document.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.Entry;

/** Review's checks on how a skill's files hang together. */
final class StructureStyle {
  private static final int LONG_REFERENCE = 100;
  private static final Pattern STAGE =
      Pattern.compile("(?:(?:step|stage|phase)[-_]?(\\d{1,2})|(\\d\\d))[-_].*\\.md");
  private static final Pattern GOING_ON =
      Pattern.compile(
          "(?i)\\b(next|proceed|continue|go on|move on|when done|once|until|then"
              + " (read|load|open)|gate|done when)\\b");
  private static final Pattern CONTENTS =
      Pattern.compile("(?im)^\\W*(table of )?contents\\W*$|^\\W*(toc|index|in this \\w+)\\W*$");

  private final Entry skill;
  private final List<Document> documents;
  private final Function<Document, Findings> findingsIn;

  StructureStyle(Entry skill, List<Document> documents, Function<Document, Findings> findingsIn) {
    this.skill = skill;
    this.documents = documents;
    this.findingsIn = findingsIn;
  }

  void check(FileTree tree) {
    List<Document> bundled = documents.subList(1, documents.size());
    bundled.stream()
        .filter(document -> STAGE.matcher(PathText.name(document.path())).matches())
        .collect(Collectors.groupingBy(document -> PathText.parent(document.path())))
        .values()
        .forEach(this::stages);
    bundled.stream()
        .filter(document -> relative(document.path()).matches("references?/.*"))
        .forEach(this::contents);
    List<Path> unnamed =
        skill.bundledFiles().stream()
            .filter(file -> !isHousekeeping(file) && !mentions(skill.document().text(), file))
            .toList();
    for (Path file : unnamed) {
      Optional<Document> citer =
          bundled.stream()
              .filter(other -> !other.path().equals(file) && mentions(other.text(), file))
              .findFirst();
      if (citer.isEmpty() && !isUsedByScript(tree, file)) {
        findingsIn
            .apply(skill.document())
            .report(
                Rule.STYLE_UNCITED_FILE,
                Span.START,
                "nothing cites " + relative(file) + ", so the agent will not know of it")
            .about(relative(file))
            .help("say in SKILL.md when to use it, or remove it");
      } else if (citer.isPresent()
          && PathText.isMarkdown(PathText.name(file))
          && !STAGE.matcher(PathText.name(file)).matches()) {
        int at = Math.max(0, citer.get().text().indexOf(PathText.name(file)));
        findingsIn
            .apply(citer.get())
            .report(
                Rule.STYLE_DEEP_REFERENCE,
                new Span(at, at + PathText.name(file).length()),
                relative(file)
                    + " is reached only from here, and agents often skim a file that is two steps"
                    + " away")
            .about(relative(file))
            .help("cite it in SKILL.md as well");
      }
    }
  }

  private String relative(Path file) {
    return PathText.relative(skill.folder(), file);
  }

  /** Files for people and tools, not for the agent. */
  private boolean isHousekeeping(Path file) {
    return relative(file)
        .matches(
            "(?i)(.*/)?(\\..*|licen[sc]e.*|notice.*|readme.*|changelog.*|__init__\\.py|package(-lock)?\\.json|requirements.*\\.txt)|(agents|tests?|evals)/.*");
  }

  /** By its name, or by its folder alone, as in "the files in templates/". */
  private boolean mentions(String text, Path file) {
    String folder = PathText.folder(relative(file));
    return text.contains(PathText.name(file))
        || text.contains(Address.encode(PathText.name(file)))
        || (!folder.isEmpty()
            && text.contains(folder)
            && Pattern.compile(Pattern.quote(folder) + "(?![\\p{L}\\p{N}_.-])")
                .matcher(text)
                .find());
  }

  private boolean isUsedByScript(FileTree tree, Path file) {
    String stem = PathText.name(file).replaceFirst("\\.\\w+$", "");
    return !PathText.isMarkdown(PathText.name(file))
        && skill.bundledFiles().stream()
            .filter(
                other ->
                    !other.equals(file)
                        && PathText.name(other).matches(".*\\.(py|sh|[cm]?js|ts|rb)"))
            .anyMatch(
                script -> Document.read(tree, script, Limits.SKILL_BYTES).text().contains(stem));
  }

  private void contents(Document reference) {
    int lines = reference.lines().count();
    if (lines > LONG_REFERENCE && reference.markdown().outline().size() >= 4) {
      String top = reference.text().substring(0, reference.lines().span(40).end());
      if (!CONTENTS.matcher(top).find() && top.split("\\]\\(#", -1).length <= 3) {
        findingsIn
            .apply(reference)
            .report(
                Rule.STYLE_NO_CONTENTS,
                reference.markdown().outline().get(0).span(),
                "an agent that previews the top of these "
                    + lines
                    + " lines cannot tell what the rest holds")
            .help("open the file with a list of its sections");
      }
    }
  }

  private void stages(List<Document> stages) {
    List<Document> ordered =
        stages.stream().sorted(Comparator.comparingInt(StructureStyle::number)).toList();
    // 10, 20, 30 leaves room on purpose.
    boolean spaced = ordered.stream().allMatch(stage -> number(stage) % 5 == 0);
    for (int i = 0; i + 1 < ordered.size(); i++) {
      Document stage = ordered.get(i);
      Document next = ordered.get(i + 1);
      if (!spaced && number(next) > number(stage) + 1) {
        findingsIn
            .apply(next)
            .report(
                Rule.STYLE_STAGE_GAP,
                Lines.around(next.text(), 0),
                "this stage follows "
                    + PathText.name(stage.path())
                    + ", so the agent will look for one in between")
            .help("renumber the files, or restore the missing stage");
      }
      if (Language.isEnglish(stage)
          && !GOING_ON.matcher(stage.text()).find()
          && !stage.text().contains(PathText.name(next.path()))
          && skill.document().text().matches("(?is).*\\b(stages?|steps?|phases?|in order)\\b.*")) {
        findingsIn
            .apply(stage)
            .report(
                Rule.STYLE_STAGE_NO_EXIT,
                Lines.around(stage.text(), 0),
                "this stage never says when it is done, so the agent stops or runs ahead")
            .help("end it with: \"When <condition>, read " + PathText.name(next.path()) + ".\"");
      }
    }
  }

  private static int number(Document stage) {
    return Integer.parseInt(STAGE.matcher(PathText.name(stage.path())).replaceFirst("$1$2"));
  }
}
