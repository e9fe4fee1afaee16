package mdm.reference.judge;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.git.Fate;
import mdm.git.Histories;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.io.cache.Codec;
import mdm.library.Entry;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Cue;
import mdm.reference.cite.HeadingCitations;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** Checks {@code #fragments} and quoted headings against the files that they point into. */
final class MissingHeadings {

  private static final Pattern TITLE_PARTS = Pattern.compile("[:(]| [-–—] |(?<=^[\\d.]{1,8}) ");

  /** What a cited file offers. Titles are reduced to their letters, since people quote loosely. */
  private record Target(
      Document document, Set<String> anchors, Set<String> titles, NearHeadings near) {}

  private final FileTree tree;
  private final Histories histories;
  private final Map<Path, Lazy<Target>> targets = new ConcurrentHashMap<>();
  private final Map<Path, Optional<HeadingHistory>> pasts = new ConcurrentHashMap<>();

  MissingHeadings(FileTree tree, Histories histories) {
    this.tree = tree;
    this.histories = histories;
  }

  private Target target(Resolver resolver, Site site, Path file) {
    return targets
        .computeIfAbsent(
            file,
            unused ->
                new Lazy<>(
                    () ->
                        survey(
                            file.equals(site.file())
                                ? site.document()
                                : resolver
                                    .ownerOf(file)
                                    .filter(entry -> tree.real(entry.file()).equals(file))
                                    .map(Entry::document)
                                    .orElseGet(
                                        () -> Document.read(tree, file, Limits.SKILL_BYTES)))))
        .get();
  }

  private static Target survey(Document document) {
    List<String> anchors =
        document.recall(
            "anchors",
            Codec.TEXTS,
            () -> Anchors.of(document.markdown()).keySet().stream().map(Words::fold).toList());
    return new Target(
        document,
        new HashSet<>(anchors),
        new HashSet<>(document.recall("titles", Codec.TEXTS, () -> titlesOf(document))),
        new NearHeadings(document, anchors));
  }

  private static List<String> titlesOf(Document document) {
    Set<String> titles = new HashSet<>();
    document
        .markdown()
        .headings()
        .forEach(heading -> titles.addAll(waysToQuote(Anchors.plain(heading.title()))));
    // A template shows its headings in a fence, and some authors use bold lines as headings.
    String text = document.text();
    for (int at = 0; at < text.length(); at = Lines.next(text, at)) {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      if (text.startsWith("#", at) || text.startsWith("**", at) || text.startsWith("- **", at)) {
        titles.addAll(
            waysToQuote(text.substring(at, Lines.endOf(text, at)).replaceFirst("^[#* -]+", "")));
      }
    }
    return List.copyOf(titles);
  }

  /** "Step 4" will do for "Step 4: Write the results", and "Setup" for "2. Setup". */
  private static List<String> waysToQuote(String title) {
    return Stream.concat(Stream.of(title), Stream.of(TITLE_PARTS.split(title)))
        .map(Anchors::letters)
        .toList();
  }

  Optional<Stale> judgeFragment(Resolver resolver, Site site, Citation citation, Path file) {
    String anchor = citation.anchor().replaceFirst("^user-content-", "");
    String key = Anchors.letters(anchor);
    if (key.isEmpty()
        || anchor.matches("top|L\\d+(-L\\d+)?|.*[<>{}$].*")
        || (site.isTemplate()
            && (citation.path().isEmpty() || citation.kind() != Citation.Kind.LINK))) {
      return Optional.empty();
    }
    Target target = target(resolver, site, file);
    if (target.anchors().contains(Words.fold(anchor))
        || (target.anchors().isEmpty() && !file.equals(site.file()))
        || target.document().problem().isPresent()
        || Cue.at(site.document(), citation.span()) == Cue.NEGATIVE
        || (citation.path().isEmpty()
            && Cue.inSentence(site.document(), citation.span()) == Cue.EXAMPLE)) {
      return Optional.empty();
    }
    String written = citation.span().of(site.document().text());
    String address = written.substring(0, written.indexOf('#') + 1);
    if (target.near().isInCode(key)) {
      return Optional.of(
          Stale.of(
              Stale.Kind.HEADING,
              false,
              citation.span(),
              written,
              "the heading '#"
                  + anchor
                  + "' lies inside a code block of "
                  + PathText.name(file)
                  + "; a fence above it may close too early or too late"));
    }
    List<String> alike = target.near().anchorsSpelledLike(key);
    Optional<String> spelled = alike.stream().findFirst();
    if (spelled.isPresent()) {
      return Optional.of(
          Stale.of(
                  Stale.Kind.HEADING,
                  false,
                  citation.span(),
                  written,
                  "GitHub spells the anchor '#" + anchor + "' as '#" + spelled.get() + "'")
              .suggesting(
                  address + spelled.get(),
                  List.of(new Edit(citation.span(), address + spelled.get())),
                  alike.size() == 1));
    }
    return Optional.of(
        stale(
            target,
            file,
            citation.span(),
            written,
            "#" + anchor,
            anchor,
            title -> address + anchorOf(target.document(), title)));
  }

  /** An earlier heading may have taken the title's plain slug. */
  private static String anchorOf(Document document, String title) {
    Anchors anchors = new Anchors();
    for (Markdown.Heading heading : document.markdown().headings()) {
      String anchor = anchors.next(heading.title());
      if (heading.title().equals(title)) {
        return anchor;
      }
    }
    return Anchors.slug(title);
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

  Optional<Stale> judgeTitle(Resolver resolver, Site site, HeadingCitations.Cited cited) {
    String title = Words.oneLine(cited.title().of(site.document().text()));
    String key = Anchors.letters(title);
    for (Path file : cited.alternatives()) {
      Target target = target(resolver, site, file);
      if (target.document().problem().isPresent() || target.titles().contains(key)) {
        return Optional.empty();
      }
    }
    Stale stale =
        stale(
            target(resolver, site, cited.file()),
            cited.file(),
            cited.title(),
            title,
            title,
            title,
            other -> other);
    String written = cited.title().of(site.document().text());
    stale =
        stale.repairedBy(
            stale.edits().stream()
                .map(edit -> new Edit(edit.span(), wrappedLike(written, edit.replacement())))
                .toList());
    Cue cue = Cue.at(site.document(), cited.title());
    boolean findable =
        !stale.proven()
            && (cue == Cue.OPTIONAL
                || isPartOfAHeading(title, target(resolver, site, cited.file())));
    return cue == Cue.NEGATIVE || findable || isToBeAdded(site.document().text(), cited.title())
        ? Optional.empty()
        : Optional.of(stale);
  }

  /**
   * A reader finds "File format" under "SKILL.md file format"; a file without headings is no
   * outline at all.
   */
  private static boolean isPartOfAHeading(String title, Target target) {
    List<Markdown.Heading> headings = target.document().markdown().headings();
    return headings.isEmpty()
        || (title.contains(" ")
            && headings.stream()
                .anyMatch(
                    heading -> Anchors.letters(heading.title()).contains(Anchors.letters(title))));
  }

  private static boolean isToBeAdded(String text, Span title) {
    return text.substring(Math.max(0, title.start() - 40), title.start())
        .matches(
            "(?is).*\\b(add|create|append|insert|write)\\s+(an?\\s+)?(new\\s+)?((section|heading)\\s+)?[`\"“#\\s]+");
  }

  private Stale stale(
      Target target,
      Path file,
      Span span,
      String written,
      String shown,
      String title,
      UnaryOperator<String> restyle) {
    Optional<HeadingHistory.Loss> loss =
        pasts
            .computeIfAbsent(
                file,
                unused ->
                    histories
                        .of(file)
                        .map(
                            history ->
                                new HeadingHistory(
                                    history, new Document(file, target.document().file()))))
            .flatMap(past -> past.of(Anchors.letters(title)));
    Optional<String> renamed = loss.map(HeadingHistory.Loss::title);
    String message =
        PathText.name(file)
            + " has no heading '"
            + shown
            + "'"
            + loss.map(
                    lost ->
                        "; it was "
                            + (renamed.isPresent() ? "renamed " : "removed ")
                            + new Fate(lost.commit(), null, true).when())
                .orElse("");
    Stale stale =
        Stale.of(Stale.Kind.HEADING, loss.isPresent(), span, written, message)
            .by(loss.map(HeadingHistory.Loss::commit).orElse(null));
    return renamed
        .or(() -> target.near().nearest(title))
        .map(restyle)
        .map(
            text ->
                stale.suggesting(
                    text,
                    text.contains("`") ? List.of() : List.of(new Edit(span, text)),
                    renamed
                        .filter(
                            now ->
                                target.document().markdown().headings().stream()
                                    .anyMatch(heading -> heading.title().equals(now)))
                        .isPresent()))
        .orElse(stale);
  }
}
