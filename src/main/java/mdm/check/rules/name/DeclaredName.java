package mdm.check.rules.name;

import java.text.Normalizer;
import java.util.Optional;
import mdm.check.rule.Profile;
import mdm.check.rule.Skill;
import mdm.check.rule.Text;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.io.Words;
import mdm.library.Origin;

/**
 * The {@code name} field, and the gravest thing that is wrong with it: one mistake, one finding.
 *
 * @param why the fault in words, where it has several forms
 */
record DeclaredName(Scalar value, Fault fault, String why) {
  static final int LONGEST = 64;

  /** The gravest first. */
  enum Fault {
    RESERVED,
    FORMAT,
    CHARACTERS,
    MISMATCH
  }

  static Optional<Scalar> field(Skill skill) {
    return skill.main().fields().scalar("name").filter(value -> !value.text().isBlank());
  }

  static Optional<DeclaredName> with(Fault fault, Skill skill) {
    return field(skill).flatMap(value -> judge(skill, value)).filter(name -> name.fault == fault);
  }

  private static Optional<DeclaredName> judge(Skill skill, Scalar value) {
    String name = value.text().strip();
    Text main = skill.main();
    if (main.profile() == Profile.UPLOAD
        && (Words.lower(name).contains("anthropic") || Words.lower(name).contains("claude"))) {
      return Optional.of(
          new DeclaredName(
              value,
              Fault.RESERVED,
              "an uploaded skill's name may not hold 'anthropic' or 'claude'"));
    }
    Optional<String> format =
        main.isStrict() ? formatFault(name, main.profile()) : Optional.empty();
    boolean differs = !name.equals(skill.name());
    if (differs && skill.plugin().isEmpty() && main.host().reservesDeclared(name)) {
      return Optional.of(new DeclaredName(value, Fault.RESERVED, reserved(name)));
    }
    if (format.isPresent() || !differs) {
      return format.map(why -> new DeclaredName(value, Fault.FORMAT, why));
    }
    return main.host()
        .whyUnloadable(name)
        .map(why -> new DeclaredName(value, Fault.CHARACTERS, why))
        .or(() -> Optional.of(new DeclaredName(value, Fault.MISMATCH, "")));
  }

  String text() {
    return value.text().strip();
  }

  static String reserved(String name) {
    return "the host reserves the name '" + name + "' and does not load this skill";
  }

  /** A plugin's folders, and those that the host syncs, are named by other rules. */
  static boolean folderCounts(Skill skill) {
    return skill.plugin().isEmpty() && skill.entry().origin().kind() != Origin.Kind.SYNCED;
  }

  static String renameHint(Skill skill) {
    return "mdm rename " + Words.shellWord(skill.name()) + " NEW-NAME";
  }

  static Optional<String> formatFault(String written, Profile profile) {
    String name = Normalizer.normalize(written, Normalizer.Form.NFKC);
    if (Words.length(name) > LONGEST) {
      return Optional.of("is over " + LONGEST + " characters");
    }
    if (!name.equals(Words.lower(name))) {
      return Optional.of("has capital letters");
    }
    if (!name.codePoints()
        .allMatch(
            c ->
                c == '-'
                    || (Character.isLetterOrDigit(c) && (profile != Profile.UPLOAD || c < 0x80)))) {
      return Optional.of("has characters other than letters, digits and hyphens");
    }
    return name.startsWith("-") || name.endsWith("-") || name.contains("--")
        ? Optional.of("has a leading, trailing or doubled hyphen")
        : Optional.empty();
  }
}
