package mdm.host.claude;

import java.util.Optional;
import java.util.regex.Pattern;
import mdm.io.Words;

/** The names that Claude Code does not load a skill under. */
final class SkillNames {
  /** Qualifies the skills that come from claude.ai. */
  static final String SYNCED_PREFIX = "anthropic-skills";

  static final String SYNCED_FOLDER = "synced";

  private static final Pattern ALIAS = Pattern.compile("[\\p{L}\\p{M}\\p{N}_.:-]{1,256}");

  private SkillNames() {}

  static boolean isReserved(String name) {
    return name.equalsIgnoreCase(SYNCED_FOLDER) || isReservedPrefix(name);
  }

  /** Whether a {@code name} field can serve as a second command. */
  static boolean isAlias(String name) {
    return ALIAS.matcher(name).matches();
  }

  static boolean isReservedPrefix(String name) {
    return name.equals(SYNCED_PREFIX) || name.startsWith(SYNCED_PREFIX + ":");
  }

  /** Why Claude Code would not accept the name. */
  static Optional<String> unloadable(String name) {
    if (Words.length(name) > 256) {
      return Optional.of("it is over 256 characters");
    }
    if (!name.equals(name.strip()) || name.contains("  ")) {
      return Optional.of("it has stray spaces");
    }
    return name.codePoints()
        .filter(SkillNames::isForbidden)
        .mapToObj(
            c ->
                "it holds "
                    + (c == '<' || c == '>'
                        ? "'" + (char) c + "'"
                        : String.format("the character U+%04X", c)))
        .findFirst();
  }

  private static boolean isForbidden(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> c != ' ';
      default -> c == '<' || c == '>';
    };
  }
}
