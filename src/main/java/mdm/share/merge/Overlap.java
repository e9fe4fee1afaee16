package mdm.share.merge;

/** A file in which the user's change and upstream's cannot both stand. */
public record Overlap(String path, Kind kind) {
  /** What each side did. */
  public enum Kind {
    SAME_LINES("you and upstream changed the same lines"),
    BASE_LOST("it differs from upstream's, and mdm cannot tell which version you started from"),
    NOT_TEXT("you and upstream both changed it, and it is not text"),
    LINK("you made it a link, and upstream changed it"),
    YOU_REMOVED("you removed it, and upstream changed it"),
    YOU_REMOVED_RENAMED("upstream gave this name to a file that you removed or renamed"),
    UPSTREAM_REMOVED("you changed it, and upstream removed it"),
    FILE_AND_FOLDER("one of you has a file there, and the other a folder"),
    MARKERS_LEFT("it still has the markers of a conflict"),
    UNDECIDED("your version stands, and upstream's change to it is not merged");

    private final String text;

    Kind(String text) {
      this.text = text;
    }
  }

  /** Whether a merge can show both sides in the file. */
  public boolean hasMarkers() {
    return kind == Kind.SAME_LINES || kind == Kind.BASE_LOST || kind == Kind.MARKERS_LEFT;
  }

  public String describe() {
    return path + ": " + kind.text;
  }
}
