package mdm.check.rule;

import mdm.document.Document;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.host.Host;
import mdm.host.Reading;

/** One Markdown file, what it is for, and whose rules it is held to. */
public record Text(Document document, Role role, Host host, Profile profile) {
  /** What a file is for. */
  public enum Role {
    SKILL,
    COMMAND,
    RULES,
    /** The main file of an entry of any other type. */
    DOCUMENT,
    /** A file that was named on the command line and is no entry. */
    LOOSE,
    BUNDLED,
    /** Bundled text for the skill to fill in. */
    TEMPLATE
  }

  public String text() {
    return document.text();
  }

  public boolean isReadable() {
    return document.problem().isEmpty();
  }

  public boolean isSkill() {
    return role == Role.SKILL;
  }

  public boolean isLoadedByHost() {
    return role == Role.SKILL || role == Role.COMMAND;
  }

  /** Reference material may quote anything; only instructions are held to their wording. */
  public boolean instructs() {
    return role != Role.BUNDLED && role != Role.TEMPLATE;
  }

  /** Whether this is an entry's own file, and its frontmatter is in this state. */
  public boolean hasFrontmatter(Frontmatter.State state) {
    return instructs() && role != Role.LOOSE && document.frontmatter().state() == state;
  }

  /** Whether the host's fields are sound enough to be checked one by one. */
  public boolean hasFields() {
    return isLoadedByHost()
        && isReadable()
        && hasFrontmatter(Frontmatter.State.PRESENT)
        && (document.frontmatter().failure() == null
            || !document.frontmatter().repairs().isEmpty());
  }

  /** None unless {@link #hasFields}. */
  public Mapping fields() {
    return hasFields() ? document.fields() : Mapping.EMPTY;
  }

  public Reading reading() {
    return host.read(document);
  }

  /** Whether the author asked for a skill that only people start, and the host misses that. */
  public boolean losesManualOnly() {
    return document.fields().flag("disable-model-invocation", false) && !reading().manualOnly();
  }

  public boolean isStrict() {
    return profile.isStrict();
  }

  /** For what the host puts up with and the spec does not. */
  public Severity errorIfStrict() {
    return isStrict() ? Severity.ERROR : Severity.WARNING;
  }

  /** For what costs nothing in the host, and the spec forbids. */
  public Severity adviceUnlessStrict() {
    return isStrict() ? Severity.ERROR : Severity.INFO;
  }

  /** A clause on how Claude Code copes, which is beside the point under a strict profile. */
  public String claudeCode(String copes) {
    return isStrict() ? "" : "; Claude Code " + copes;
  }
}
