package mdm.check.rules.name;

import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Span;

/** The name holds characters that the host rejects. */
public final class NameCharacters extends SkillRule {

  public NameCharacters() {
    super("name-characters", Severity.ERROR, "The name holds characters that the host rejects");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    if (DeclaredName.folderCounts(skill)) {
      skill
          .main()
          .host()
          .whyUnloadable(skill.name())
          .ifPresent(
              why ->
                  findings
                      .at(Span.START)
                      .about("folder")
                      .help(DeclaredName.renameHint(skill))
                      .report("the host does not load a folder of this name: " + why));
    }
    DeclaredName.with(DeclaredName.Fault.CHARACTERS, skill)
        .ifPresent(
            name ->
                findings
                    .at(name.value().span())
                    .as(Severity.WARNING)
                    .help("set it to '" + skill.name() + "'")
                    .report("the host ignores this name: " + name.why()));
  }
}
