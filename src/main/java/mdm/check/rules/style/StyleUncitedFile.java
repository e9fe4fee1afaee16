package mdm.check.rules.style;

import java.nio.file.Path;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;

/** Nothing cites a bundled file. */
public final class StyleUncitedFile extends SkillRule {

  public StyleUncitedFile() {
    super("style-uncited-file", Severity.INFO, "Nothing cites a bundled file");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    for (Unnamed unnamed : Unnamed.in(skill)) {
      if (unnamed.citer() == null && !isUsedByScript(skill, unnamed.file())) {
        String path = skill.relative(unnamed.file());
        findings
            .at(Span.START)
            .about(path)
            .help("say in SKILL.md when to use it, or remove it")
            .report("nothing cites " + path + ", so the agent will not know of it");
      }
    }
  }

  private static boolean isUsedByScript(Skill skill, Path file) {
    FileTree tree = skill.catalogue().workspace().tree();
    String stem = PathText.name(file).replaceFirst("\\.\\w+$", "");
    return !PathText.isMarkdown(PathText.name(file))
        && skill.entry().bundledFiles().stream()
            .filter(
                other ->
                    !other.equals(file)
                        && PathText.name(other).matches(".*\\.(py|sh|[cm]?js|ts|rb)"))
            .anyMatch(
                script -> Document.read(tree, script, Limits.SKILL_BYTES).text().contains(stem));
  }
}
