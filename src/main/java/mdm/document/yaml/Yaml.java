package mdm.document.yaml;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.io.Hashes;
import mdm.io.Words;
import mdm.io.cache.Recall;

/** Reads YAML, and writes text so that it reads back the same. */
public final class Yaml {
  /** YAML that does not parse, and the offset at which that shows. */
  public static final class Invalid extends Exception {
    private static final long serialVersionUID = 1L;
    private final int offset;
    private final boolean pastLimit;

    Invalid(String problem, int offset) {
      this(problem, offset, false);
    }

    Invalid(String problem, int offset, boolean pastLimit) {
      super(problem, null, false, false);
      this.offset = offset;
      this.pastLimit = pastLimit;
    }

    /** Whether mdm gave up at one of its limits, so that the YAML itself may be sound. */
    public boolean isPastLimit() {
      return pastLimit;
    }

    public int offset() {
      return offset;
    }

    public String problem() {
      return requireNonNullElse(getMessage(), "");
    }
  }

  private Yaml() {}

  /** Parses keys and values. Spans count from {@code base}, where the source starts in its file. */
  public static Mapping parse(String source, int base) throws Invalid {
    YamlCodec.Outcome outcome =
        Recall.of(
            Hashes.of(source) + "yaml" + base,
            YamlCodec.INSTANCE,
            () -> {
              try {
                return new YamlCodec.Outcome(YamlEvents.parse(source, base), null);
              } catch (Invalid failure) {
                return new YamlCodec.Outcome(Mapping.EMPTY, failure);
              }
            });
    Invalid failure = outcome.failure();
    if (failure != null) {
      throw failure;
    }
    return outcome.fields();
  }

  /** The text as a value on one line: bare if every YAML reader takes that as the same string. */
  public static String scalar(String text) {
    boolean bare =
        !text.isEmpty()
            && Character.isLetter(text.codePointAt(0))
            && !text.endsWith(":")
            && !text.endsWith(" ")
            && !text.contains(": ")
            && !text.contains(" #")
            && !text.contains("---")
            && text.codePoints().allMatch(Yaml::isPrintable)
            && !Set.of("true", "false", "yes", "no", "on", "off", "y", "n", "null")
                .contains(Words.lower(text));
    return bare ? text : quoted(text);
  }

  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '"', '\\' -> quoted.append('\\').append((char) c);
                case '\n' -> quoted.append("\\n");
                case '\t' -> quoted.append("\\t");
                default ->
                    quoted.append(
                        isPrintable(c) ? Character.toString(c) : String.format("\\u%04X", c));
              }
            });
    return quoted.append('"').toString();
  }

  private static boolean isPrintable(int c) {
    return (c >= 0x20 && c < 0x7F)
        || c > 0xFFFF
        || (c >= 0xA0
            && c < 0xFFFE
            && c != 0x2028
            && c != 0x2029
            && c != 0xFEFF
            && !Character.isSurrogate((char) c));
  }
}
