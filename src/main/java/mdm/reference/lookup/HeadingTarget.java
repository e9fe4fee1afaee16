package mdm.reference.lookup;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.markdown.Anchors;
import mdm.document.text.Edit;
import mdm.git.Fate;
import mdm.io.PathText;
import mdm.reference.cite.Citation;

/** A heading, named by a link's {@code #fragment} or quoted beside its file. */
public final class HeadingTarget implements Target {
  private static final Pattern NO_HEADING =
      Pattern.compile("top|L\\d+(-L\\d+)?|[^\\p{L}\\p{N}]*|.*[<>{}$].*");
  private static final Pattern TO_BE_ADDED =
      Pattern.compile(
          "(?is).*\\b(add|create|append|insert|write)\\s+(an?\\s+)?(new\\s+)?((section|heading)\\s+)?[`\"“#\\s]+");

  private final Context context;
  private final Citation mention;
  private final Outline outline;
  private final List<Outline> alternatives;
  private final boolean isQuoted;
  private final String title;

  /** A quoted title may also lie in one of the {@code alternatives}, which are cited nearby. */
  public HeadingTarget(
      Context context, Citation mention, Outline outline, List<Outline> alternatives) {
    this.context = context;
    this.mention = mention;
    this.outline = outline;
    this.alternatives = alternatives;
    isQuoted = mention.kind() == Citation.Kind.TITLE;
    title = isQuoted ? mention.path() : mention.anchor().replaceFirst("^user-content-", "");
  }

  @Override
  public Fact sort() {
    return Fact.HEADING;
  }

  @Override
  public boolean exists() {
    if (isQuoted) {
      return alternatives.stream().anyMatch(file -> file.hasTitle(title));
    }
    return NO_HEADING.matcher(title).matches() || outline.hasAnchor(title);
  }

  private Optional<String> spelling() {
    return isQuoted
        ? Optional.empty()
        : outline.near().anchorsSpelledLike(Anchors.letters(title)).stream().findFirst();
  }

  private boolean isInCode() {
    return !isQuoted && outline.near().isInCode(Anchors.letters(title));
  }

  @Override
  public Optional<Loss> loss() {
    if (spelling().isPresent() || isInCode()) {
      return Optional.empty();
    }
    return outline.lossOf(title).map(this::loss);
  }

  private Loss loss(HeadingHistory.Loss lost) {
    Optional<String> renamed = Optional.ofNullable(lost.title());
    String change = renamed.isPresent() ? "; it was renamed " : "; it was removed ";
    Optional<Repair> successor =
        renamed.map(now -> repair(now, outline.headings().contains(now))).or(this::nearMatch);
    return new Loss(
        absence() + change + Fate.when(lost.commit()),
        lost.commit(),
        true,
        true,
        renamed.isPresent(),
        successor);
  }

  @Override
  public String absence() {
    String file = PathText.name(outline.document().path());
    if (isInCode()) {
      return "the heading '#%s' lies inside a code block of %s; a fence above it may close too early or too late"
          .formatted(title, file);
    }
    return spelling()
        .map(right -> "GitHub spells the anchor '#" + title + "' as '#" + right + "'")
        .orElse(file + " has no heading '" + (isQuoted ? "" : "#") + title + "'");
  }

  @Override
  public Optional<Repair> nearMatch() {
    boolean isOnlySpelling = outline.near().anchorsSpelledLike(Anchors.letters(title)).size() == 1;
    return spelling()
        .map(anchor -> toAnchor(anchor, isOnlySpelling))
        .or(
            () ->
                outline
                    .near()
                    .nearest(title)
                    .filter(unused -> !isInCode())
                    .map(near -> repair(near, false)));
  }

  private Repair toAnchor(String anchor, boolean certain) {
    String written = context.written(mention);
    String text = written.substring(0, written.indexOf('#') + 1) + anchor;
    return new Repair(text, List.of(new Edit(mention.span(), text)), certain);
  }

  private Repair repair(String now, boolean certain) {
    if (!isQuoted) {
      return toAnchor(outline.anchorOf(now), certain);
    }
    Edit edit = new Edit(mention.span(), wrappedLike(context.written(mention), now));
    return new Repair(now, now.contains("`") ? List.of() : List.of(edit), certain);
  }

  /** The new title, with its line broken after as many words as the old one's was. */
  private static String wrappedLike(String written, String title) {
    Matcher lineBreak = Pattern.compile("[ \\t]*[\\r\\n][\\s>]*").matcher(written);
    List<String> words = List.of(title.split(" "));
    if (!lineBreak.find() || words.size() < 2) {
      return title;
    }
    int before =
        Math.min(words.size() - 1, written.substring(0, lineBreak.start()).split("\\s+").length);
    return String.join(" ", words.subList(0, before))
        + lineBreak.group()
        + String.join(" ", words.subList(before, words.size()));
  }

  @Override
  public boolean has(Fact fact) {
    int start = mention.span().start();
    return switch (fact) {
      case SAME_PAGE -> !isQuoted && mention.path().isEmpty();
      case MISSPELLED -> spelling().isPresent();
      case ELSEWHERE -> isFoundAnyway();
      case OF_THE_LIBRARY -> true;
      case MADE ->
          TO_BE_ADDED
              .matcher(context.site().document().text())
              .region(Math.max(0, start - 40), start)
              .matches();
      default -> false;
    };
  }

  /** A reader finds a phrase wherever the file has it, and anything in a file without headings. */
  private boolean isFoundAnyway() {
    String letters = Anchors.letters(title);
    boolean isPhrase = isQuoted && title.contains(" ");
    return (outline.headings().isEmpty() && !has(Fact.SAME_PAGE))
        || (isPhrase && Anchors.letters(outline.document().text()).contains(letters));
  }
}
