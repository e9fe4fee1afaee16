package mdm.io;

/** Bounds on input, far above real use, so that a bad file is refused at once. */
public final class Limits {
  public static final long SKILL_BYTES = 4L << 20;
  public static final long DOCUMENT_BYTES = 128L << 20;
  public static final long JSON_BYTES = 64L << 20;
  public static final int YAML_CHARS = 256 << 10;
  public static final int YAML_DEPTH = 50;
  public static final int YAML_ALIASES = 50;
  public static final int MARKDOWN_DEPTH = 100;
  public static final int MARKER_RUN = 1000;
  public static final int FOLDER_DEPTH = 64;

  private Limits() {}
}
