package mdm.reference.cite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.markdown.Address;
import mdm.document.markdown.Markdown;
import mdm.document.markdown.Markdown.CodeSpan;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.reference.cite.Citation.Kind;

/** Finds every citation in one document. */
public final class CitationFinder {
  private static final Pattern SKILL =
      Pattern.compile("(/?(?:[\\w.-]++:)?)([\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*+)");
  private static final Pattern CHANGE_OF_FOLDER = Pattern.compile("\\s*+([$>] )?(cd|pushd) ");
  private static final Pattern SKILL_BEFORE = Pattern.compile("(?i)\\bskills?:?\\**\\s+`+$");
  private static final Pattern SKILL_AFTER = Pattern.compile("(?i)`+\\**\\s+skills?\\b");
  private static final Pattern ROUTE =
      Pattern.compile(
          "\\b(GET|POST|PUT|PATCH|DELETE|HEAD|WORKDIR|VOLUME|cd|ls)\\b\\W*$|(?i:\\b(routes?|endpoints?|urls?|pages?|directory|folder|mount\\w*|api)\\b)");
  private static final Pattern POINTER =
      Pattern.compile("(?:#|//|--)[^\\r\\n]{0,80}?\\b[Ss]ee:? `?(references/[\\w./-]+\\.md)\\b");
  private static final Pattern LOOSE_WORD =
      Pattern.compile(
          "(?:\\$\\{\\w++\\}|\\{[\\w-]++\\}|[\\p{L}\\p{M}\\p{N}_.~+@$/-]){1,400}+(?::[\\w.-]++)?");

  /** In a rule of Cursor, a path from the project's root. */
  private static final String CURSORS_SCHEME = "mdc:";

  private final Document document;
  private final String text;
  private final Markdown markdown;
  private final List<Citation> found = new ArrayList<>();

  private CitationFinder(Document document) {
    this.document = document;
    text = document.text();
    markdown = document.markdown();
  }

  /**
   * In the order of the text. Samples are worth their cost only when something is about to move.
   */
  public static List<Citation> find(Document document, boolean withSamples) {
    CitationFinder finder = new CitationFinder(document);
    finder.markdown.links().forEach(finder::link);
    finder.markdown.prose().forEach(prose -> finder.prose(prose.span()));
    finder.markdown.code().forEach(finder::commands);
    finder.markdown.code().forEach(finder::comments);
    HeaderCitations.find(document, finder.found);
    if (withSamples) {
      finder.samples();
    }
    finder.found.sort(Comparator.comparingInt(citation -> citation.span().start()));
    return finder.found;
  }

  private void link(Markdown.Link link) {
    Address address = Address.of(link.span().of(text));
    Optional<Citation> variable =
        PathWords.path(text, link.span(), Kind.LINK).filter(Citation::hasVariable);
    if (text.startsWith(CURSORS_SCHEME, link.span().start())) {
      Span path = new Span(link.span().start() + CURSORS_SCHEME.length(), link.span().end());
      PathWords.path(text, path, Kind.CODE).ifPresent(found::add);
    } else if (variable.isPresent()) {
      found.add(variable.get());
    } else if (link.span().length() > 0
        && (address.isRelative() || (address.path().startsWith("/") && !address.isExternal()))) {
      Span label = null;
      for (String quote : List.of("", "`")) {
        if (!address.path().isEmpty()
            && text.startsWith("[" + quote + address.path() + quote + "](", link.whole().start())) {
          int start = link.whole().start() + 1 + quote.length();
          label = new Span(start, start + address.path().length());
        }
      }
      found.add(
          new Citation(
              Kind.LINK,
              link.span(),
              "",
              address.decodedPath(),
              address.query() + address.fragment(),
              label));
    }
  }

  private void prose(Span block) {
    List<Span> taken = new ArrayList<>(block.select(markdown.comments(), span -> span));
    block.select(markdown.links(), Markdown.Link::span).forEach(link -> taken.add(link.whole()));
    Collections.sort(taken);
    List<Span> covered = List.copyOf(taken);
    for (CodeSpan code : block.select(markdown.codeSpans(), CodeSpan::span)) {
      if (Span.find(covered, span -> span, code.span().start()).isEmpty()) {
        codeSpan(code);
      }
      taken.add(new Span(code.span().start() - 1, code.span().end() + 1));
    }
    Collections.sort(taken);
    taken.add(Span.at(block.end()));
    int from = block.start();
    for (Span skip : taken) {
      for (Span word : PathWords.split(text, new Span(from, Math.max(from, skip.start())))) {
        if (PathWords.mayCite(text, word) && !continuesCode(word)) {
          Span trimmed = PathWords.trim(text, word);
          PathWords.path(text, trimmed, Kind.PROSE)
              .or(() -> qualifiedSkill(trimmed))
              .ifPresent(found::add);
        }
      }
      from = Math.max(from, skip.end());
    }
  }

  /** In "`a`/b" the slash means "or". */
  private boolean continuesCode(Span word) {
    return word.start() > 0 && "`)>".indexOf(text.charAt(word.start() - 1)) >= 0;
  }

  private void codeSpan(CodeSpan code) {
    List<Span> words = PathWords.split(text, code.span());
    if (words.isEmpty() || code.text().startsWith("#")) {
      return;
    }
    Span first = words.get(0);
    Optional<Citation> skill = qualifiedSkill(first);
    if (skill.isPresent()
        && !(skill.get().lead().endsWith(":")
            && PathWords.hasExtension(skill.get().lead().replace(":", "")))) {
      found.add(skill.get());
    } else if (words.size() == 1) {
      PathWords.path(text, first, Kind.CODE).ifPresent(found::add);
      plainSkill(first).ifPresent(found::add);
    } else if (first.of(text).contains("/")
        && !PathWords.hasExtension(first.of(text))
        && PathWords.hasExtension(code.text())
        && !code.text().contains(" -")
        && words.stream().skip(1).noneMatch(word -> word.of(text).contains("/"))) {
      PathWords.path(text, new Span(first.start(), words.get(words.size() - 1).end()), Kind.CODE)
          .ifPresent(found::add);
    } else {
      ShellLines.find(text, code.span(), true, found);
    }
  }

  private Optional<Citation> qualifiedSkill(Span word) {
    Matcher parts = SKILL.matcher(text).region(word.start(), word.end());
    boolean isTag = text.startsWith("<", word.start() - 1);
    if (isTag || !parts.matches() || parts.group(1).isEmpty()) {
      return Optional.empty();
    }
    String around = text.substring(Lines.around(text, word.start(), 24).start(), word.start());
    String after = text.substring(word.end(), Lines.around(text, word.end(), 12).end());
    boolean route =
        parts.group(1).equals("/") && (ROUTE.matcher(around).find() || ROUTE.matcher(after).find());
    return route
        ? Optional.empty()
        : Optional.of(new Citation(Kind.SKILL, word, parts.group(1), parts.group(2), "", null));
  }

  private Optional<Citation> plainSkill(Span word) {
    if (!SKILL.matcher(text).region(word.start(), word.end()).matches()) {
      return Optional.empty();
    }
    boolean called =
        SKILL_AFTER.matcher(text).region(word.end(), text.length()).lookingAt()
            || SKILL_BEFORE
                .matcher(text)
                .region(Math.max(0, word.start() - 14), word.start())
                .useTransparentBounds(true)
                .find();
    return Optional.of(
        new Citation(called ? Kind.SKILL : Kind.MENTION, word, "", word.of(text), "", null));
  }

  private void commands(Markdown.Code code) {
    if (code.fence().isEmpty() || !ShellLines.mayHoldCommands(code.info())) {
      return;
    }
    boolean shell = FileKinds.isShell(code.info());
    boolean continued = false;
    for (int at = Lines.next(text, code.span().start());
        at < code.span().end();
        at = Lines.next(text, at)) {
      Span line = Lines.around(text, at);
      String content = line.of(text);
      // After a cd, or inside a here-document, paths no longer count from a folder that we know.
      if (CHANGE_OF_FOLDER.matcher(content).lookingAt() || content.contains("<<")) {
        return;
      }
      if (!continued) {
        ShellLines.find(text, line, shell, found);
      }
      continued = content.endsWith("\\");
    }
  }

  private void samples() {
    BitSet known = new BitSet();
    found.forEach(citation -> known.set(citation.span().start(), citation.span().end()));
    found.stream()
        .map(Citation::label)
        .filter(Objects::nonNull)
        .forEach(label -> known.set(label.start(), label.end()));
    List<Span> parts = new ArrayList<>(List.of(new Span(0, document.body().start())));
    markdown.code().forEach(code -> parts.add(code.span()));
    markdown.codeSpans().forEach(code -> parts.add(code.span()));
    for (Span part : parts) {
      Matcher word = LOOSE_WORD.matcher(text).region(part.start(), part.end());
      while (word.find()) {
        Span span = PathWords.trim(text, new Span(word.start(), word.end()));
        if (known.get(span.start(), span.end()).isEmpty() && PathWords.mayCite(text, span)) {
          PathWords.path(text, span, Kind.SAMPLE)
              .or(() -> qualifiedSkill(span).filter(skill -> isCall(skill, part)))
              .ifPresent(found::add);
        }
      }
    }
  }

  /** In code, /name calls a skill only at the start of a line that may be a prompt. */
  private boolean isCall(Citation skill, Span part) {
    int start = skill.span().start();
    boolean isAlone = start == 0 || " \t\r\n`\"'(".indexOf(text.charAt(start - 1)) >= 0;
    boolean isInHeader = part.start() == 0;
    if (!isAlone || isInHeader || skill.lead().endsWith(":")) {
      return isAlone;
    }
    boolean isInData =
        Span.find(markdown.code(), Markdown.Code::span, start)
            .filter(code -> !ShellLines.mayHoldPrompts(code.info()))
            .isPresent();
    return !isInData && text.substring(Lines.startOf(text, start), start).matches("[\\s>]*");
  }

  /** A comment in sample code may send the reader to one of the skill's pages. */
  private void comments(Markdown.Code code) {
    if (code.span().of(text).contains("references/")
        && !code.info().isEmpty()
        && !code.info().matches("(?i)(markdown|md|text)\\b.*")) {
      Matcher pointer = POINTER.matcher(text).region(code.span().start(), code.span().end());
      while (pointer.find()) {
        PathWords.path(text, new Span(pointer.start(1), pointer.end(1)), Kind.PROSE)
            .ifPresent(found::add);
      }
    }
  }
}
