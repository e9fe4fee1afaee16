package mdm.check.rules.host;

import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.Severity;
import mdm.document.text.Span;
import mdm.host.other.Loading;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Entry;

/** Another host loads a file inside the skill as a skill of its own. */
public final class HostStraySkill extends HostRule {
  public HostStraySkill() {
    super(
        "host-stray-skill",
        Severity.WARNING,
        "Another host loads a sample inside the skill as a skill");
  }

  @Override
  void checkIn(
      Loading loading, List<Entry> skills, Severity level, Library library, Findings findings) {
    FileTree tree = library.catalogue().workspace().tree();
    for (Entry skill : skills) {
      for (Entry stray : loading.straysIn(skill)) {
        String path = PathText.relative(tree.real(skill.folder()), tree.real(stray.file()));
        findings
            .in(skill)
            .at(Span.START)
            // The skill itself still works, so this is never an error.
            .as(level == Severity.INFO ? level : Severity.WARNING)
            .about(loading.host().id() + " " + path)
            .help(
                "give that file another name, such as SKILL.sample.md, or move it out of the"
                    + " library")
            .report(loading.host().title() + " loads " + path + " as a skill of its own");
      }
    }
  }
}
