package mdm.share;

import mdm.git.remote.Merged;

/** What an update does where the user's changes overlap upstream's. */
public enum Choice {
  /** The skill stays as it was. */
  NONE(Merged.Side.NEITHER),
  MARKERS(Merged.Side.NEITHER),
  OURS(Merged.Side.OURS),
  THEIRS(Merged.Side.THEIRS);

  private final Merged.Side winner;

  Choice(Merged.Side winner) {
    this.winner = winner;
  }

  Merged.Side winner() {
    return winner;
  }

  boolean picksASide() {
    return winner != Merged.Side.NEITHER;
  }
}
