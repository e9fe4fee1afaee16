package mdm.check;

import java.text.Normalizer;
import java.util.Optional;
import mdm.document.Document;
import mdm.document.Edit;
import mdm.document.Lines;
import mdm.document.Span;
import mdm.document.Yaml;
import mdm.document.YamlValue;
import mdm.document.YamlValue.Scalar;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Origin;

/** The {@code name-*} rules. */
final class NameChecks {
  private static final int LONGEST = 64;

  private NameChecks() {}

  static void checkFolder(Entry skill, boolean inPlugin, Findings findings) {
    if (inPlugin || skill.origin().kind() == Origin.Kind.SYNCED) {
      return;
    }
    if (Names.isReserved(skill.name())) {
      findings
          .report(
              Rule.NAME_RESERVED,
              Span.START,
              "the host reserves the name '" + skill.name() + "' and does not load this skill")
          .about("folder")
          .help(renameHint(skill));
    }
    Names.unloadable(skill.name())
        .ifPresent(
            fault ->
                findings
                    .report(
                        Rule.NAME_CHARACTERS,
                        Span.START,
                        "the host does not load a folder of this name: " + fault)
                    .about("folder")
                    .help(renameHint(skill)));
  }

  private static String renameHint(Entry skill) {
    return "mdm rename " + Words.shellWord(skill.name()) + " NEW-NAME";
  }

  static void checkField(Entry skill, String plugin, Profile profile, Findings findings) {
    Document document = skill.document();
    Scalar name =
        document.fields().scalar("name").filter(value -> !value.text().isBlank()).orElse(null);
    if (name == null) {
      if (profile.isStrict()
          && document
              .fields()
              .field("name")
              .filter(field -> !(field.value() instanceof Scalar))
              .isEmpty()) {
        Findings.Draft draft =
            findings.report(
                Rule.NAME_MISSING, document.frontmatter().opening(), "the spec requires 'name'");
        if (document.fields().field("name").isEmpty()
            && !document.fields().flow()
            && formatFault(skill.name(), profile).isEmpty()) {
          draft.fix(
              true,
              Edit.insert(
                  Lines.next(document.text(), 0),
                  "name: " + Yaml.scalar(skill.name()) + Lines.ending(document.text())));
        }
        draft.help("add 'name: " + skill.name() + "'");
      }
      return;
    }
    String text = name.text().strip();
    Optional<String> format = profile.isStrict() ? formatFault(text, profile) : Optional.empty();
    Optional<String> unloadable = Names.unloadable(text);
    if (profile == Profile.UPLOAD
        && (Words.lower(text).contains("anthropic") || Words.lower(text).contains("claude"))) {
      findings
          .report(
              Rule.NAME_RESERVED,
              name.span(),
              "an uploaded skill's name may not hold 'anthropic' or 'claude'")
          .help("choose another name");
    } else if (plugin.isEmpty()
        && Names.isReserved(text)
        && !text.equalsIgnoreCase("synced")
        && !text.equals(skill.name())) {
      findings
          .report(
              Rule.NAME_RESERVED,
              name.span(),
              "the host reserves the name '" + text + "' and does not load this skill")
          .help("choose another name");
    } else if (format.isPresent()) {
      findings
          .report(Rule.NAME_FORMAT, name.span(), "'" + text + "' " + format.get())
          .help("use up to " + LONGEST + " lower-case letters, digits and single hyphens");
    } else if (unloadable.isPresent() && !text.equals(skill.name())) {
      findings
          .report(
              Rule.NAME_CHARACTERS, name.span(), "the host ignores this name: " + unloadable.get())
          .as(Severity.WARNING)
          .help("set it to '" + skill.name() + "'");
    } else if (!sameName(text, skill.name())
        && !text.equals(plugin + ":" + skill.name())
        && !skill.bundledFiles().contains(skill.folder().resolve(".claude-plugin/plugin.json"))) {
      findings
          .report(
              Rule.NAME_MISMATCH,
              name.span(),
              "name '"
                  + text
                  + "' differs from folder '"
                  + skill.name()
                  + "'"
                  + (profile.isStrict()
                      ? ""
                      : "; Claude Code answers to both, but other hosts skip the skill"))
          .as(profile.isStrict() ? Severity.ERROR : Severity.WARNING)
          .fix(
              false,
              new Edit(
                  name.span(),
                  Yaml.scalar(skill.name())
                      + (name.style() == YamlValue.Style.BLOCK
                          ? Lines.ending(document.text())
                          : "")))
          .help("set the name to '" + skill.name() + "', or rename the folder");
    }
  }

  private static boolean sameName(String a, String b) {
    return a.equals(b)
        || Normalizer.normalize(a, Normalizer.Form.NFKC)
            .equals(Normalizer.normalize(b, Normalizer.Form.NFKC));
  }

  private static Optional<String> formatFault(String written, Profile profile) {
    String name = Normalizer.normalize(written, Normalizer.Form.NFKC);
    boolean allowed =
        name.codePoints()
            .allMatch(
                c ->
                    c == '-'
                        || (Character.isLetterOrDigit(c)
                            && (profile != Profile.UPLOAD || c < 0x80)));
    return Optional.ofNullable(
        Words.length(name) > LONGEST
            ? "is over " + LONGEST + " characters"
            : !name.equals(Words.lower(name))
                ? "has capital letters"
                : !allowed
                    ? "has characters other than letters, digits and hyphens"
                    : name.startsWith("-") || name.endsWith("-") || name.contains("--")
                        ? "has a leading, trailing or doubled hyphen"
                        : null);
  }
}
