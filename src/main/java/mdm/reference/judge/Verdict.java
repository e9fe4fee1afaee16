package mdm.reference.judge;

/** What is said of a mention. */
public enum Verdict {
  ERROR,
  WARNING,
  ADVICE,
  SILENCE
}
