package mdm.check.rules.name;

import java.nio.file.Path;
import java.text.Normalizer;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.host.other.Miss;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Lookalikes;
import mdm.library.NameField;

/** The name differs from the folder. */
public final class NameMismatch extends SkillRule {

  public NameMismatch() {
    super("name-mismatch", Severity.INFO, "The name differs from the folder");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    DeclaredName name = DeclaredName.with(DeclaredName.Fault.MISMATCH, skill).orElse(null);
    if (name == null || agrees(name.text(), skill)) {
      return;
    }
    Text main = skill.main();
    String ending = name.value().style() == YamlValue.Style.BLOCK ? Lines.ending(main.text()) : "";
    Fix fix = Fix.guess(new Edit(name.value().span(), Yaml.scalar(skill.name()) + ending));
    findings
        .at(name.value().span())
        .as(main.adviceUnlessStrict())
        .skippedFor(Miss.Kind.NAME_NOT_FOLDER)
        .fix(NameField.runsOn(main.document(), name.value()) ? null : fix)
        .help("set the name to '" + skill.name() + "', or rename the folder")
        .report(
            "name '"
                + name.text()
                + "' differs from folder '"
                + skill.name()
                + "'"
                + main.claudeCode("answers to both"));
  }

  /** The folder of a skill that is a whole plugin or repository is named by whoever installs it. */
  private static boolean agrees(String name, Skill skill) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
            .equals(Normalizer.normalize(skill.name(), Normalizer.Form.NFKC))
        || name.equals(skill.plugin() + ":" + skill.name())
        || isCheckout(skill)
        || skill
            .entry()
            .bundledFiles()
            .contains(skill.entry().folder().resolve(skill.main().host().pluginManifest()));
  }

  private static boolean isCheckout(Skill skill) {
    Path folder = skill.entry().folder();
    FileTree tree = skill.catalogue().workspace().tree();
    return tree.holds(folder, ".git") && !Lookalikes.isShelf(tree, PathText.parent(folder));
  }
}
