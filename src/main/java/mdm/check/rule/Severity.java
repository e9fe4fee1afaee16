package mdm.check.rule;

import mdm.io.Words;

/** An error stops a skill from working as meant; a warning likely does; info is advice. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  public String id() {
    return Words.id(this);
  }

  /** As a review ranks it: P0, P1 or P2. */
  public String priority() {
    return this == ERROR ? "P0" : this == WARNING ? "P1" : "P2";
  }
}
