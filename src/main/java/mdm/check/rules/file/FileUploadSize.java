package mdm.check.rules.file;

import java.util.stream.Stream;
import mdm.check.rule.Findings;
import mdm.check.rule.Profile;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Span;
import mdm.io.Words;

/** The skill is too large to upload. */
public final class FileUploadSize extends SkillRule {
  private static final long MOST_BYTES = 30_000_000;

  public FileUploadSize() {
    super("file-upload-size", Severity.ERROR, "The skill is too large to upload");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    if (skill.main().profile() != Profile.UPLOAD) {
      return;
    }
    long bytes =
        Stream.concat(Stream.of(skill.entry().file()), skill.entry().bundledFiles().stream())
            .mapToLong(file -> file.toFile().length())
            .sum();
    if (bytes >= MOST_BYTES) {
      findings
          .at(Span.START)
          .help("move large assets out of the skill")
          .report(
              "its files come to " + Words.size(bytes) + ", and an upload must stay under 30 MB");
    }
  }
}
