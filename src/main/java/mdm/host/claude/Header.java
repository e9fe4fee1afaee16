package mdm.host.claude;

import mdm.document.Document;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlRepair;
import mdm.document.yaml.YamlValue.Mapping;

/** A skill's frontmatter as Claude Code reads it. */
final class Header {
  private Header() {}

  /** It repairs some unquoted values and nothing else. */
  static boolean isRead(Frontmatter frontmatter) {
    return frontmatter.state() == Frontmatter.State.PRESENT
        && (frontmatter.failure() == null
            || (!frontmatter.repairs().isEmpty()
                && frontmatter.repairs().stream().allMatch(YamlRepair.Repair::tolerated)));
  }

  static Mapping fields(Document skill) {
    return isRead(skill.frontmatter()) ? skill.fields() : Mapping.EMPTY;
  }

  static boolean isManualOnly(Document skill) {
    return fields(skill).flag("disable-model-invocation", false);
  }
}
