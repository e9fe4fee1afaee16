package mdm.reference.lookup;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.text.Lines;
import mdm.document.yaml.Frontmatter;
import mdm.git.Fate;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.pages.Pages;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Cue;
import mdm.reference.cite.StandIns;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Restyle;
import mdm.reference.resolve.Site;

/** A skill or a command, named as {@code /name}, {@code plugin:name} or by its name alone. */
public final class SkillTarget implements Target {
  private static final int SHORTEST_GUESS = 8;
  private static final Pattern CALL =
      Pattern.compile("(?i)skill|agent|\\b(?:invoke|run|then|use|see|load|follow)\\b");

  private final Context context;
  private final Resolver resolver;
  private final FileTree tree;
  private final Site site;
  private final Citation mention;
  private final String name;
  private final String prefix;
  private final Optional<Path> plugin;
  private final Path library;
  private final Lazy<Path> mainFile = new Lazy<>(this::findMainFile);

  public SkillTarget(Context context, Citation mention) {
    this.context = context;
    this.mention = mention;
    resolver = context.resolver();
    tree = context.tree();
    site = context.site();
    name = mention.path();
    prefix = mention.lead().replace("/", "");
    plugin = resolver.pluginRoot(prefix.replace(":", ""));
    library = plugin.map(root -> tree.real(root.resolve("skills"))).orElse(site.skills());
  }

  /** Whether a word alone in a code span is unlikely to be a skill's name by chance. */
  public static boolean isDistinctive(String name) {
    return name.indexOf('-') > 0 || (name.indexOf('.') > 0 && name.indexOf('_') > 0);
  }

  @Override
  public Fact sort() {
    return Fact.SKILL;
  }

  @Override
  public boolean exists() {
    boolean isKnown =
        prefix.isEmpty()
            && (resolver.skillNames().contains(name) || resolver.host().answersTo(name));
    return isKnown
        || resolver.resolve(site, mention).isPresent()
        || resolver.declaredNames().contains(name)
        || resolver.declaredNames().contains(prefix + name)
        || owners().anyMatch(this::hasComponent)
        || isAnotherHostsCommand();
  }

  /** Copilot calls speckit.plan.agent.md as /speckit.plan. */
  private boolean isAnotherHostsCommand() {
    return mention.lead().equals("/")
        && resolver.pages().ofHosts().stream()
            .filter(
                page ->
                    PathText.of(PathText.parent(page)).matches(".*/(agents?|prompts|commands?)"))
            .anyMatch(page -> PathText.name(page).startsWith(name + "."));
  }

  private Stream<Path> owners() {
    return Stream.concat(
        plugin.or(() -> Optional.ofNullable(site.home().plugin())).stream(),
        site.home().roots().stream().map(root -> root.resolve(resolver.host().folder())));
  }

  /** A command, an agent, a workflow or whatever else a plugin ships answers to its file's name. */
  private boolean hasComponent(Path owner) {
    for (String kind : tree.list(owner)) {
      Path folder = owner.resolve(kind);
      for (String file :
          kind.startsWith(".") || kind.equals("docs") ? List.<String>of() : tree.list(folder)) {
        boolean isInGroup =
            !kind.equals("skills") && tree.holds(folder.resolve(file), name + ".md");
        if (file.equals(name) || file.startsWith(name + ".") || isInGroup) {
          return true;
        }
      }
    }
    return false;
  }

  private Path mainFile() {
    return mainFile.get();
  }

  /** In the page's own library, unless git had it only in another of the project's. */
  private Path findMainFile() {
    Stream<Path> others =
        plugin.isPresent() || site.isPublished()
            ? Stream.empty()
            : Pages.librariesIn(site.home().roots().get(0));
    return Stream.concat(Stream.of(library), others)
        .map(folder -> tree.real(folder).resolve(name).resolve(DocType.SKILL_FILE))
        .filter(file -> context.histories().fate(file, site.file()).isPresent())
        .findFirst()
        .orElse(library.resolve(name).resolve(DocType.SKILL_FILE));
  }

  @Override
  public Optional<Loss> loss() {
    Stream<Path> files = Stream.of(mainFile());
    if (mention.lead().startsWith("/")) {
      Path group =
          library
              .resolveSibling("commands")
              .resolve(plugin.isPresent() ? "" : prefix.replace(":", ""));
      files = Stream.concat(files, Stream.of(group.resolve(name + ".md")));
    }
    return files
        .flatMap(
            file ->
                context
                    .histories()
                    .fate(file, site.file())
                    .filter(fate -> answered(file))
                    .map(fate -> loss(file, fate))
                    .stream())
        .findFirst();
  }

  /** A prefix that is no plugin of this project must have been part of the skill's own name. */
  private boolean answered(Path file) {
    if (!file.equals(mainFile())) {
      // The product may have slash commands of its own.
      return context.wasTrue(mention, file);
    }
    if (prefix.isEmpty() || plugin.isPresent()) {
      return true;
    }
    return context.histories().of(file).stream()
        .flatMap(
            history ->
                history.touchesAt(file).stream()
                    .limit(1)
                    .map(last -> history.contents().textAt(file, last)))
        .anyMatch(text -> Frontmatter.of(text).fields().text("name").equals(prefix + name));
  }

  private Loss loss(Path file, Fate fate) {
    Optional<String> successor =
        Optional.ofNullable(fate.now())
            .flatMap(resolver::ownerOf)
            .filter(Entry::isSkill)
            .map(Entry::name)
            .filter(other -> !other.equals(name));
    boolean isMarked = mention.kind() == Citation.Kind.SKILL;
    // "/build" may always have been a folder or a route, so only a longer name is certain.
    boolean mayBeRoute = mention.lead().equals("/") && !name.matches(".*[._-].*") && !isRun();
    boolean certain = isMarked && fate.certain() && !mayBeRoute;
    boolean wasTrue = context.wasTrue(mention, file);
    // Whoever gives a plain name after the skill has gone may mean one from elsewhere.
    boolean meansThatOne = wasTrue || successor.isPresent() || !mention.lead().isEmpty();
    String noun = file.equals(mainFile()) ? "the skill " : "the command ";
    return new Loss(
        noun
            + context.quoted(mention)
            + (successor.isPresent() ? " was renamed " : " was removed ")
            + fate.when(),
        fate.commit(),
        isMarked && meansThatOne,
        wasTrue,
        successor.isPresent(),
        successor.map(other -> repair(other, certain)));
  }

  private boolean isRun() {
    String before = Cue.sentenceAround(site.document(), mention.span()).get(0);
    return site.document().markdown().inCode(mention.span().start())
        && before.matches("(?i).*\\b(run|invoke)\\W*");
  }

  private Repair repair(String other, boolean certain) {
    return new Repair(
        mention.lead() + other,
        Restyle.edits(mention, other),
        certain && Citation.canNameSkill(other));
  }

  @Override
  public String absence() {
    return "there is no skill " + context.quoted(mention);
  }

  @Override
  public Optional<Repair> nearMatch() {
    if (name.length() < SHORTEST_GUESS || (!prefix.isEmpty() && plugin.isEmpty())) {
      return Optional.empty();
    }
    return tree.list(library).stream()
        .filter(other -> NearMatches.isSlip(name, other) && resolver.skillNames().contains(other))
        .findFirst()
        .map(other -> repair(other, false));
  }

  @Override
  public boolean has(Fact fact) {
    return switch (fact) {
      case IGNORED -> context.isIgnored(mainFile());
      case NOT_CHECKED_OUT -> context.histories().isNotCheckedOut(mainFile());
      case PLACEHOLDER -> StandIns.isIn(name);
      case OF_THE_LIBRARY -> true;
      case CALLED ->
          plugin.isPresent() && name.matches("[a-z].*[._-].*(?<!\\.\\w{1,3})") && isCalled();
      default -> false;
    };
  }

  /** A product's name before a colon also starts tags, scopes and scripts. */
  private boolean isCalled() {
    String text = site.document().text();
    return mention.lead().startsWith("/")
        || !site.document().markdown().inCode(mention.span().start())
        || CALL.matcher(Lines.around(text, mention.span().start(), 60).of(text)).find();
  }
}
