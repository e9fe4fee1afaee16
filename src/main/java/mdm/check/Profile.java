package mdm.check;

import mdm.io.Words;

/** Whose rules a skill is held to. */
public enum Profile {
  CLAUDE_CODE,
  SPEC,
  UPLOAD;

  public static Profile of(String id) {
    return Words.constant(Profile.class, id);
  }

  boolean isStrict() {
    return this != CLAUDE_CODE;
  }
}
