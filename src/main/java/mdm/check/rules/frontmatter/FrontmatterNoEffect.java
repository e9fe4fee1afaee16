package mdm.check.rules.frontmatter;

import java.util.List;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.yaml.YamlValue.Mapping;

/** Keys cancel each other or have no effect. */
public final class FrontmatterNoEffect extends FileRule {

  public FrontmatterNoEffect() {
    super("frontmatter-no-effect", Severity.WARNING, "Keys cancel each other or have no effect");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (file.isStrict()) {
      return;
    }
    Mapping fields = file.fields();
    boolean forks =
        fields.scalar("context").filter(context -> !context.text().equals("inline")).isPresent();
    for (String key : List.of("agent", "background")) {
      if (!forks && fields.scalar(key).isPresent()) {
        at(fields, key, findings)
            .help("add 'context: fork', or remove '" + key + "'")
            .report("'" + key + "' has no effect without 'context: fork'");
      }
    }
    if (fields.flag("disable-model-invocation", false) && !fields.flag("user-invocable", true)) {
      at(fields, "user-invocable", findings)
          .help("remove 'user-invocable' or 'disable-model-invocation'")
          .report("neither the model nor the user can invoke this skill");
    }
  }

  private static Findings.Draft at(Mapping fields, String key, Findings findings) {
    return findings.at(fields.field(key).orElseThrow().key().span()).about(key);
  }
}
