package mdm.reference.judge;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mdm.document.FileKinds;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.git.Commit;
import mdm.git.History;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.Cue;
import mdm.reference.lookup.Context;
import mdm.reference.lookup.Fact;
import mdm.reference.lookup.Loss;
import mdm.reference.lookup.Repair;
import mdm.reference.lookup.Target;
import mdm.reference.resolve.Site;

/** What is known of one mention. Each fact is worked out when it is first asked for. */
public final class Facts {
  private static final int LINE_REACH = 200;
  private static final Duration LONG_GONE = Duration.ofDays(365);
  private static final Pattern GUIDE_TO_CHANGES = Pattern.compile("(?i)upgrad|migrat");
  private static final Pattern PROMPTS =
      Pattern.compile("/(commands?|agents?|rules|prompts|instructions)(/[^/]+)?$");

  private final Context context;
  private final Site site;
  private final Citation mention;
  private final Target target;
  private final PageFacts page;
  private final Map<Fact, Boolean> known = new EnumMap<>(Fact.class);
  private final Lazy<Optional<Loss>> loss;
  private final Lazy<Optional<Repair>> nearMatch;

  Facts(Context context, Citation mention, Target target, PageFacts page) {
    this.context = context;
    this.mention = mention;
    this.target = target;
    this.page = page;
    site = context.site();
    loss = new Lazy<>(() -> holds(Fact.RESOLVES) ? Optional.empty() : target.loss());
    nearMatch = new Lazy<>(target::nearMatch);
  }

  public Citation mention() {
    return mention;
  }

  /** The mention as the page has it, on one line. */
  public String written() {
    return Words.oneLine(context.written(mention));
  }

  Target target() {
    return target;
  }

  Optional<Loss> loss() {
    return loss.get();
  }

  Optional<Repair> nearMatch() {
    return nearMatch.get();
  }

  /** Those that have been asked for so far, and hold. */
  public List<Fact> found() {
    return known.keySet().stream().filter(this::holds).toList();
  }

  void settle() {
    known.put(Fact.SETTLED, true);
  }

  boolean holds(Fact fact) {
    Boolean answer = known.get(fact);
    if (answer == null) {
      answer = workOut(fact);
      known.put(fact, answer);
    }
    return answer;
  }

  private boolean workOut(Fact fact) {
    Kind kind = mention.kind();
    return switch (fact) {
      case PATH, SKILL, HEADING, TASK, NAME, GLOB -> target.sort() == fact;
      case LINK -> kind == Kind.LINK || kind == Kind.ENTRY;
      case PLAIN_WORD -> kind == Kind.SAMPLE || kind == Kind.DRAWN || kind == Kind.MENTION;
      case IN_SAMPLE_CODE -> kind == Kind.SAMPLE && isProse() && isInCodeOfALanguage();
      case RESOLVES -> target.exists();
      case NEAR_MATCH -> nearMatch().isPresent();
      case LOST -> loss().isPresent();
      case EXACT -> loss().filter(Loss::exact).isPresent();
      case WRITTEN_OUT -> holds(Fact.EXACT) && !holds(Fact.PLAIN_WORD);
      case TRUE_WHEN_WRITTEN -> loss().filter(Loss::trueWhenWritten).isPresent();
      case MOVED -> loss().filter(Loss::moved).isPresent();
      case LONG_GONE -> loss().map(Loss::commit).filter(this::isLongBeforePage).isPresent();
      case KEPT -> loss().map(Loss::commit).filter(this::rewroteEveryLine).isPresent();
      case ADDED_SINCE -> loss().map(Loss::commit).filter(this::isYoungerThan).isPresent();
      case OF_CHANGE -> isProse() && Cue.speaksOfChange(site.document(), mention.span());
      case SAID_GONE -> cue() == Cue.NEGATIVE;
      case NEGATED -> isProse() && Cue.isNegated(site.document(), mention.span());
      case EXAMPLE -> cue() == Cue.EXAMPLE && !isOnlyAmongExamples();
      case OPTIONAL ->
          !holds(Fact.NAME) && (cue() == Cue.OPTIONAL || (cue() == Cue.OUTPUT && !isRun()));
      case INSTALLED -> page.isInstalled();
      case TEMPLATE -> page.isTemplate();
      case ABOUT_THE_PAST -> isAboutThePast();
      case ABOUT_SKILLS -> page.teachesAuthors();
      default -> target.has(fact);
    };
  }

  private boolean isProse() {
    return !site.isManifest() && mention.kind() != Kind.GLOB;
  }

  private boolean isInCodeOfALanguage() {
    return Span.find(site.document().markdown().code(), Markdown.Code::span, mention.span().start())
        .filter(code -> !code.info().isEmpty() && !code.info().equals("text"))
        .isPresent();
  }

  private Cue cue() {
    return isProse() ? Cue.at(site.document(), mention.span()) : Cue.NONE;
  }

  /** A script that is run is read, whatever running it writes. */
  private boolean isRun() {
    return mention.kind() == Kind.TASK
        || (mention.kind() == Kind.COMMAND && FileKinds.isScript(mention.path()));
  }

  /** A section of examples also lists the ones that a skill ships, and cites real headings. */
  private boolean isOnlyAmongExamples() {
    boolean isMeant =
        holds(Fact.HEADING) || (mention.kind() != Kind.COMMAND && holds(Fact.OWN_SOURCE));
    return isMeant && Cue.inSentence(site.document(), mention.span()) == Cue.NONE;
  }

  private boolean isLongBeforePage(Commit removal) {
    List<History.Touch> own =
        context.history().map(history -> history.touches(site.file())).orElse(List.of());
    return !own.isEmpty()
        && removal.time().plus(LONG_GONE).isBefore(own.get(own.size() - 1).time());
  }

  private boolean rewroteEveryLine(Commit removal) {
    History history = context.history().orElse(null);
    if (history == null) {
      return false;
    }
    String written = context.written(mention);
    return history.touches(site.file()).stream()
        .filter(touch -> history.commit(touch).equals(Optional.of(removal)))
        .map(history::revision)
        .anyMatch(
            text ->
                text.after().contains(written)
                    && text.after()
                        .lines()
                        .filter(line -> line.contains(written))
                        .noneMatch(text.before()::contains));
  }

  /** Its line is newer than the removal, and the page has gained such a mention since then. */
  private boolean isYoungerThan(Commit removal) {
    History history = context.history().orElse(null);
    if (history == null) {
      return false;
    }
    String newer = site.document().text();
    String line = Lines.around(newer, mention.span().start(), LINE_REACH).of(newer).strip();
    boolean hasGained = false;
    for (History.Touch touch : history.touches(site.file())) {
      String older = history.contents().textAt(touch.path(), touch);
      hasGained |= countIn(older) < countIn(newer);
      if (history.contents().precedes(touch, removal)) {
        return hasGained && !older.contains(line);
      }
      newer = older;
    }
    return hasGained;
  }

  private long countIn(String text) {
    return Pattern.compile(context.written(mention), Pattern.LITERAL)
        .matcher(text)
        .results()
        .count();
  }

  /** A command may well be called changelog, and a rule migrations. */
  private boolean isAboutThePast() {
    if (site.owner() == null) {
      return FileKinds.isChangelog(PathText.name(site.file()))
          && !PROMPTS.matcher(PathText.of(site.folder())).find();
    }
    String path = PathText.relative(PathText.parent(site.skill()), site.file());
    return FileKinds.isChangelog(path)
        || (holds(Fact.NAME) && GUIDE_TO_CHANGES.matcher(path).find());
  }
}
