package mdm.library;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import mdm.document.yaml.YamlFile;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.io.FileTree;
import mdm.io.Notices;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/**
 * What {@code .mdm.yaml} says. Paths in it count from its own folder.
 *
 * @param rules a level for each rule id: off, info, warning or error
 * @param instructions whether a plain validate checks CLAUDE.md and its kin
 * @param bands the lowest scorecard totals for ready, good, needs work and not ready
 */
public record Settings(
    @Nullable Path file,
    @Nullable String library,
    @Nullable String profile,
    List<DocType> types,
    Map<String, String> rules,
    List<String> exclude,
    BudgetTerms budget,
    List<String> pinned,
    @Nullable String prunePeriod,
    @Nullable String templates,
    List<Integer> bands,
    List<String> hosts,
    Team team,
    boolean instructions) {
  public static final List<String> HOSTS =
      List.of("claude-code", "codex", "gemini", "opencode", "copilot", "cursor");
  public static final String FILE = ".mdm.yaml";
  public static final List<String> PROFILES = List.of("claude-code", "spec", "upload");
  public static final Settings DEFAULT =
      new Settings(
          null,
          null,
          null,
          DocType.BUILT_IN,
          Map.of(),
          List.of(),
          BudgetTerms.NONE,
          List.of(),
          null,
          null,
          List.of(23, 20, 15, 10),
          List.of(),
          new Team(null, List.of()),
          true);

  /** A team's conventions: the form of a skill's name, and the headings that it must have. */
  public record Team(@Nullable Pattern name, List<String> sections) {}

  /** The terms of the listing budget that one source sets. */
  public record BudgetTerms(
      @Nullable Double chars,
      @Nullable Double contextWindow,
      @Nullable Double fraction,
      @Nullable Double charsPerToken) {
    public static final BudgetTerms NONE = new BudgetTerms(null, null, null, null);

    public boolean setsFormula() {
      return contextWindow != null || fraction != null || charsPerToken != null;
    }
  }

  static Settings read(FileTree tree, Path path, Notices notices) {
    YamlFile yaml = new YamlFile(tree, path);
    // A word processor's quotes and the backslashes of Windows would match nothing, in silence.
    UnaryOperator<String> meant =
        written -> {
          String plain =
              written
                  .replaceFirst("^[“”„‘’«](.*)[”“’‘»]$", "$1")
                  .replaceAll("\\\\(?=[\\p{L}\\p{N}._]|$)", "/");
          if (!plain.equals(written)) {
            notices.warn(
                path
                    + ": reading "
                    + written
                    + " as "
                    + plain
                    + "; use plain quotes and forward slashes");
          }
          return Words.composed(plain);
        };
    Mapping root =
        yaml.only(
            yaml.root(),
            "version",
            "library",
            "profile",
            "types",
            "rules",
            "exclude",
            "budget",
            "prune",
            "templates",
            "scorecard",
            "hosts",
            "conventions",
            "instructions");
    List<String> hosts = yaml.strings(root, "hosts");
    for (String host : hosts) {
      if (!HOSTS.contains(host)) {
        throw yaml.mistake(
            root.field("hosts").orElseThrow().value().span(),
            "there is no host '" + host + "'",
            "choose among " + String.join(", ", HOSTS));
      }
    }
    Map<String, String> rules = new LinkedHashMap<>();
    for (Field rule : yaml.mapping(root, "rules").fields()) {
      rules.put(
          rule.name(),
          yaml.string(rule).equalsIgnoreCase("false")
              ? "off"
              : yaml.choice(rule, List.of("off", "info", "warning", "error")));
    }
    Mapping prune = yaml.only(yaml.mapping(root, "prune"), "pin", "since");
    return new Settings(
        path,
        yaml.string(root, "library").map(meant).orElse(null),
        root.field("profile").map(profile -> yaml.choice(profile, PROFILES)).orElse(null),
        types(yaml, yaml.mapping(root, "types")),
        rules,
        yaml.strings(root, "exclude").stream().map(meant).toList(),
        budget(yaml, root),
        yaml.strings(prune, "pin").stream().map(meant).toList(),
        yaml.string(prune, "since").map(meant).orElse(null),
        yaml.string(root, "templates").map(meant).orElse(null),
        bands(yaml, yaml.mapping(root, "scorecard")),
        hosts,
        team(yaml, yaml.only(yaml.mapping(root, "conventions"), "name", "sections"), meant),
        root.field("instructions")
            .map(field -> yaml.choice(field, List.of("true", "false")).equals("true"))
            .orElse(true));
  }

  /** Whether a pin, in which * stands for anything, names this skill. */
  public static boolean pins(String pin, String name) {
    return Words.composed(name).matches(Pattern.quote(pin).replace("*", "\\E.*\\Q"));
  }

  private static BudgetTerms budget(YamlFile yaml, Mapping root) {
    if (root.scalar("budget").isPresent()) {
      return new BudgetTerms(yaml.number(root, "budget").orElse(null), null, null, null);
    }
    Mapping budget =
        yaml.only(
            yaml.mapping(root, "budget"), "chars", "context-window", "fraction", "chars-per-token");
    Double fraction = yaml.number(budget, "fraction").orElse(null);
    if (fraction != null && fraction > 1) {
      throw yaml.mistake(budget.span(), "'fraction' is over 1", "write 2% as 0.02");
    }
    return new BudgetTerms(
        yaml.number(budget, "chars").orElse(null),
        yaml.number(budget, "context-window").orElse(null),
        fraction,
        yaml.number(budget, "chars-per-token").orElse(null));
  }

  private static List<Integer> bands(YamlFile yaml, Mapping scorecard) {
    String[] keys = {"ready", "good", "needs-work", "not-ready"};
    Mapping bands = yaml.only(scorecard, keys);
    return IntStream.range(0, keys.length)
        .mapToObj(
            i -> yaml.number(bands, keys[i]).map(Double::intValue).orElse(DEFAULT.bands.get(i)))
        .toList();
  }

  private static List<DocType> types(YamlFile yaml, Mapping declared) {
    Map<String, DocType> types = new LinkedHashMap<>();
    DocType.BUILT_IN.forEach(type -> types.put(type.name(), type));
    for (Field field : declared.fields()) {
      String name = Words.lower(field.name());
      Mapping terms = yaml.only(yaml.mapping(field), "folder", "pattern", "new", "template");
      DocType base =
          types.getOrDefault(name, new DocType(name, name, "{name}.md", "{name}.md", "document"));
      Optional<String> ownPattern = yaml.string(terms, "pattern");
      String pattern = ownPattern.orElse(base.pattern());
      String newPattern = yaml.string(terms, "new").or(() -> ownPattern).orElse(base.newPattern());
      DocType type =
          new DocType(
              name,
              yaml.string(terms, "folder").orElse(base.folder()),
              pattern,
              newPattern,
              yaml.string(terms, "template").orElse(base.template()));
      String shape = "\\{name\\}/[^/{]+\\.\\w+|[^/{]*\\{name\\}[^/{]*\\.\\w+";
      boolean newIsFound =
          type.hasFolder() ? newPattern.equals(pattern) : type.nameOf(newPattern).isPresent();
      if (!pattern.matches(shape)
          || !newPattern.matches(shape)
          || !newIsFound
          || (type.isSkill() && !pattern.equals(base.pattern()))) {
        throw yaml.mistake(
            field.key().span(),
            "type '" + name + "' has a file pattern that mdm cannot use",
            "write it like \"{name}.md\" or \"{name}/README.md\"; 'new' must match 'pattern', and a"
                + " skill is always SKILL.md");
      }
      types.put(name, type);
    }
    return List.copyOf(types.values());
  }

  private static Team team(YamlFile yaml, Mapping conventions, UnaryOperator<String> meant) {
    try {
      return new Team(
          yaml.string(conventions, "name")
              .map(name -> Pattern.compile(name.replaceFirst("^[“‘](.*)[”’]$", "$1")))
              .orElse(null),
          yaml.strings(conventions, "sections").stream().map(meant).toList());
    } catch (PatternSyntaxException e) {
      throw yaml.mistake(
          conventions.span(),
          "'name' is not a regular expression: " + e.getDescription(),
          "write it like 'acme-[a-z-]+'");
    }
  }
}
