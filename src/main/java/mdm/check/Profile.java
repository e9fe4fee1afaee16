package mdm.check;

import java.util.Locale;

/** Whose rules a skill is held to. */
public enum Profile {
  CLAUDE_CODE,
  SPEC,
  UPLOAD;

  public static Profile of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  boolean isStrict() {
    return this != CLAUDE_CODE;
  }
}
