package mdm.check.rules.file;

import java.nio.file.Path;
import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Profile;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Span;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;

/** An upload has too many files, or a second SKILL.md. */
public final class FileUploadContents extends SkillRule {
  private static final int MOST_FILES = 200;

  public FileUploadContents() {
    super(
        "file-upload-contents",
        Severity.ERROR,
        "An upload has too many files, or a second SKILL.md");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    Entry entry = skill.entry();
    if (skill.main().profile() != Profile.UPLOAD || !entry.hasFolder()) {
      return;
    }
    List<Path> files = skill.catalogue().workspace().tree().filesUnder(entry.folder());
    if (files.size() > MOST_FILES) {
      findings
          .at(Span.START)
          .help("merge small files, or move some out of the skill")
          .report(
              "it has %s, and claude.ai takes %d at most"
                  .formatted(Words.count(files.size(), "file"), MOST_FILES));
    }
    for (Path file : files) {
      if (file.endsWith(DocType.SKILL_FILE) && !file.equals(entry.file())) {
        findings
            .at(Span.START)
            .about(skill.relative(file))
            .help("give that file another name, or move it out of the skill")
            .report("it holds " + skill.relative(file) + ", and claude.ai takes only one SKILL.md");
      }
    }
  }
}
