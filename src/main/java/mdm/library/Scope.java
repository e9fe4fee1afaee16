package mdm.library;

import mdm.io.Words;

/** Where the host finds a skill. Earlier scopes win a clash of names. */
public enum Scope {
  MANAGED,
  PERSONAL,
  PROJECT,
  PLUGIN;

  public String id() {
    return Words.id(this);
  }
}
