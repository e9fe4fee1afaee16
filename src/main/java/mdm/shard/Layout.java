package mdm.shard;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown;
import mdm.document.markdown.Markdown.Heading;
import mdm.document.markdown.Markdown.Label;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.PathText;
import mdm.io.Words;

/**
 * Where every part of a document will be once its sections have files, and its text for each place.
 */
final class Layout {
  /** Where an anchor of the original leads. A shard's own title needs no anchor. */
  private record Spot(Path file, String anchor, boolean title) {}

  private final Document source;
  private final String text;
  private final Markdown markdown;
  private final Path host;
  private final List<Section> sections;

  private final Set<Path> files;
  private final Map<String, Spot> spots = new HashMap<>();
  private final Set<String> anchorsInUse = new HashSet<>();
  private final Map<Integer, String> anchors = new HashMap<>();
  private final Map<String, Label> definitions = new HashMap<>();

  /**
   * What is in no section stays in {@code host}. With {@code stubs}, so does each section's
   * heading.
   */
  Layout(Document source, Path host, List<Section> sections, boolean stubs) {
    this.source = source;
    this.host = host;
    this.sections = sections;

    text = source.text();
    markdown = source.markdown();
    files = sections.stream().map(Section::file).collect(Collectors.toSet());
    Anchors original = new Anchors();
    Map<Path, Anchors> perFile = new HashMap<>();
    for (Heading heading : markdown.headings()) {
      Path file = fileAt(heading.span().start());
      boolean title =
          sectionAt(heading.span().start())
              .filter(section -> section.span().start() == heading.span().start())
              .isPresent();
      if (title && stubs) {
        perFile.computeIfAbsent(host, unused -> new Anchors()).next(heading.title());
      }
      String anchor = perFile.computeIfAbsent(file, unused -> new Anchors()).next(heading.title());
      String whole = original.next(heading.title());
      anchorsInUse.add(whole);
      spots.put(whole, new Spot(file, anchor, title));
      if (heading.title().endsWith("}")) {
        spots.putIfAbsent(
            Anchors.slug(heading.title()), new Spot(file, Anchors.slug(heading.title()), title));
      }
      if (stubs) {
        anchors.put(heading.span().start(), anchor);
      }
    }
    markdown.htmlAnchors().forEach(id -> anchorsInUse.add(id.name()));
    markdown
        .htmlAnchors()
        .forEach(
            id ->
                spots.putIfAbsent(
                    id.name(), new Spot(fileAt(id.span().start()), id.name(), false)));
    markdown
        .definitions()
        .forEach(definition -> definitions.putIfAbsent(definition.name(), definition));
  }

  private Optional<Section> sectionAt(int offset) {
    return Span.find(sections, Section::span, offset);
  }

  private Path fileAt(int offset) {
    return sectionAt(offset).map(Section::file).orElse(host);
  }

  /** A heading's anchor in its new file. */
  String anchorOf(Heading heading) {
    return anchors.getOrDefault(heading.span().start(), "");
  }

  /** The address by which {@code from} reaches what this fragment of the original named. */
  Optional<String> reach(Path from, Address address) {
    Spot spot = spots.getOrDefault(address.anchor(), spots.get(Words.lower(address.anchor())));
    if (spot == null || address.fragment().isEmpty()) {
      return Optional.empty();
    }
    String fragment =
        spot.anchor().equals(address.anchor()) ? address.fragment() : "#" + spot.anchor();
    return Optional.of(
        spot.file().equals(from)
            ? fragment
            : Rewrites.address(from, spot.file()) + (spot.title() ? "" : fragment));
  }

  /** A stretch of the original as it must read in {@code file}. */
  String render(Span span, Path file, int shift, Spellings spellings) {
    List<Edit> edits =
        Rewrites.shift(text, span.select(markdown.headings(), Heading::span), -shift);
    Path folder = PathText.parent(source.path());
    for (Markdown.Link link : span.select(markdown.links(), Markdown.Link::span)) {
      String was = link.span().of(text);
      Address address = Address.of(was);
      Path target = address.target(source.path()).orElse(null);
      if (target == null || was.isEmpty()) {
        continue;
      }
      String now;
      boolean undone;
      if (target.equals(source.path())) {
        Optional<String> reached = reach(file, address);
        now =
            reached.orElse(
                address.path().isEmpty() ? was : Rewrites.address(file, host) + address.fragment());
        undone =
            reached.isPresent()
                && anchorsInUse.contains(address.anchor())
                && was.equals("#" + address.anchor());
      } else {
        now = Rewrites.rebase(address, folder, PathText.parent(file));
        undone =
            !files.contains(target)
                && !target.equals(host)
                && Rewrites.rebase(Address.of(now), PathText.parent(file), folder).equals(was);
      }
      spellings.note(now, was, undone);
      edits.add(new Edit(link.span(), now));
    }
    return Edit.apply(text, span, edits);
  }

  /** The definitions and footnotes that these stretches use and that stand in other files. */
  List<Label> borrowed(List<Span> own, Path file) {
    Set<Label> needed = new TreeSet<>(Comparator.comparingInt(label -> label.span().start()));
    Deque<Span> pending = new ArrayDeque<>(definitions.isEmpty() ? List.of() : own);
    while (!pending.isEmpty()) {
      for (Label use : pending.remove().select(markdown.labelUses(), Label::span)) {
        Label definition = definitions.get(use.name());
        if (definition != null
            && !fileAt(definition.span().start()).equals(file)
            && needed.add(definition)) {
          pending.add(definition.span());
        }
      }
    }
    return List.copyOf(needed);
  }

  /**
   * Adds the borrowed definitions to a file's text. They go last, unless an open fence would
   * swallow them or a definition of the file's own would come first and win; then they go at {@code
   * top}.
   */
  String withDefinitions(
      String content, int top, List<Span> own, Path file, Map<String, String> added) {
    List<Label> borrowed = borrowed(own, file);
    if (borrowed.isEmpty()) {
      return content;
    }
    String ending = Lines.ending(text);
    String inner =
        borrowed.stream()
            .map(label -> render(label.span(), file, 0, new Spellings(List.of())))
            .collect(joining(ending + ending));
    added.put(Inserts.DEFINITIONS, Inserts.hash(inner));
    Set<String> names = borrowed.stream().map(Label::name).collect(Collectors.toSet());
    boolean outranked =
        own.stream()
            .flatMap(span -> span.select(markdown.definitions(), Label::span).stream())
            .anyMatch(label -> names.contains(label.name()));
    boolean endsOpen =
        own.get(own.size() - 1).end() == text.length()
            && (markdown.openFence().isPresent()
                || (!markdown.prose().isEmpty()
                    && markdown.prose().get(markdown.prose().size() - 1).html()));
    int at = outranked || endsOpen ? top : content.length();
    boolean unterminated = at == content.length() && !Lines.endsInBreak(content);
    if (unterminated) {
      added.put(Pieces.FINAL_ENDING, "");
    }
    return content.substring(0, at)
        + (unterminated ? ending : "")
        + Inserts.wrap(Inserts.DEFINITIONS, inner, ending)
        + content.substring(at);
  }
}
