package mdm.check.rules.body;

import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Edit;
import mdm.host.Expansion;
import mdm.library.Workspace;

/** An @path counts from the working directory, and the file is in the skill's folder. */
public final class BodyAttachment extends SkillRule {
  public BodyAttachment() {
    super("body-attachment", Severity.INFO, "An @path to the skill's own file attaches nothing");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    Workspace workspace = skill.catalogue().workspace();
    for (Expansion attachment : skill.expansions(Expansion.Kind.ATTACHMENT)) {
      String path = attachment.text();
      if (!path.startsWith("/")
          && workspace.tree().isFile(skill.entry().folder().resolve(path).normalize())
          && !workspace.tree().exists(workspace.root().resolve(path).normalize())
          && !skill.main().document().markdown().inCode(attachment.span().start())) {
        String right =
            "@" + workspace.host().skillFolderVariable() + "/" + path.replaceFirst("^\\./", "");
        findings
            .at(attachment.span())
            .about(path)
            .fix(Fix.guess(new Edit(attachment.span(), right)))
            .help("write " + right + ", or a link if the agent should read it only when needed")
            .report(
                "the host looks for @"
                    + path
                    + " in the working directory, not in the skill's folder, so it attaches"
                    + " nothing");
      }
    }
  }
}
