package mdm.check.rule;

import mdm.io.Words;
import mdm.library.Settings;

/** Whose rules a skill is held to. */
public enum Profile {
  CLAUDE_CODE,
  SPEC,
  UPLOAD;

  public static Profile of(String id) {
    return Words.constant(Profile.class, id);
  }

  /** The one that the settings ask for. */
  public static Profile of(Settings settings) {
    return settings.profile() == null ? CLAUDE_CODE : of(settings.profile());
  }

  public boolean isStrict() {
    return this != CLAUDE_CODE;
  }
}
