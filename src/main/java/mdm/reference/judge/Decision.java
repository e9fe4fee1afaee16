package mdm.reference.judge;

import mdm.reference.cite.Citation;

/** A mention, and the row of the table that decided it. */
public record Decision(Facts facts, Reason reason) {
  /** Any word with a hyphen is also tried as a skill's name, which seldom comes to anything. */
  public boolean isWorthTelling() {
    boolean cameToNothing = reason == Reason.NO_PAST || reason == Reason.ALREADY_JUDGED;
    return facts.mention().kind() != Citation.Kind.MENTION || !cameToNothing;
  }

  public boolean isReported() {
    return reason.verdict() != Verdict.SILENCE;
  }
}
