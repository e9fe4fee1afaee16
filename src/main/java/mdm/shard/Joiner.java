package mdm.shard;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.document.markdown.Address;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown;
import mdm.document.markdown.Markdown.Heading;
import mdm.document.markdown.Markdown.Label;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Notices;
import mdm.io.PathText;

/** Joins stretches of shards into one text, undoing what sharding did to each. */
final class Joiner {
  /** How a stretch meets the one before it. */
  enum Seam {
    AS_IS,
    NEW_LINE,
    BLANK_LINE
  }

  private record Stretch(Pieces pieces, Span span, int shift, Seam seam) {}

  /** Enough of the text so far to tell how it ends. */
  private static final int TAIL = 200;

  private final Path output;
  private final Path host;
  private final boolean rebased;
  private final FileTree tree;
  private final Notices notices;
  private final List<Stretch> stretches = new ArrayList<>();
  private final Map<Path, Map<String, String>> anchors = new HashMap<>();
  private final Map<Path, Spellings> spellings = new HashMap<>();
  private final Map<Path, List<Span>> dropped = new HashMap<>();

  /**
   * Without {@code rebased}, another tool made the shards and may have left addresses as they were.
   */
  Joiner(Path output, Path host, boolean rebased, FileTree tree, Notices notices) {
    this.output = output;
    this.host = host;
    this.rebased = rebased;
    this.tree = tree;
    this.notices = notices;
  }

  void add(Pieces pieces, Span span, int shift, Seam seam) {
    if (span.length() > 0) {
      stretches.add(new Stretch(pieces, span, shift, seam));
    }
  }

  /** The fragment, with its hash, that stands in the joined text for one of a shard's. */
  Optional<String> fragment(Path file, Address address) {
    return Optional.ofNullable(anchors.get(file))
        .map(
            known ->
                known.containsKey(address.anchor())
                    ? "#" + known.get(address.anchor())
                    : address.fragment());
  }

  String join() {
    findInserts();
    mapAnchors();
    String ending = stretches.isEmpty() ? "\n" : Lines.ending(stretches.get(0).pieces().text());
    // Joined in one step at the end: a builder would hold a large document twice more.
    List<String> parts = new ArrayList<>();
    String tail = "";
    for (Stretch stretch : stretches) {
      String seam =
          stretch.seam() == Seam.BLANK_LINE
              ? Lines.paddingAfter(tail, ending)
              : stretch.seam() == Seam.NEW_LINE && !tail.isEmpty() && !Lines.endsInBreak(tail)
                  ? ending
                  : "";
      String part = seam + render(stretch);
      parts.add(part);
      tail =
          part.length() >= TAIL
              ? part.substring(part.length() - TAIL)
              : tail.substring(Math.max(0, tail.length() - TAIL)) + part;
    }
    return String.join("", parts);
  }

  /** An insert is dropped, unless it was edited or now holds the only copy of a definition. */
  private void findInserts() {
    List<Pieces> all =
        List.copyOf(
            stretches.stream()
                .collect(
                    Collectors.toMap(
                        stretch -> stretch.pieces().file(),
                        Stretch::pieces,
                        (first, second) -> first,
                        LinkedHashMap::new))
                .values());
    Set<String> defined = new HashSet<>();
    for (Pieces pieces : all) {
      Span borrowed =
          pieces.insert(Inserts.DEFINITIONS).map(Inserts.Found::whole).orElse(Span.START);
      pieces.definitions().stream()
          .filter(label -> !borrowed.contains(label.span().start()))
          .forEach(label -> defined.add(label.name()));
    }
    for (Pieces pieces : all) {
      for (String kind : List.of(Inserts.CONTENTS, Inserts.DEFINITIONS)) {
        pieces
            .insert(kind)
            .ifPresent(
                insert ->
                    dropped
                        .computeIfAbsent(pieces.file(), unused -> new ArrayList<>())
                        .addAll(toDrop(pieces, kind, insert, defined)));
      }
    }
  }

  private List<Span> toDrop(Pieces pieces, String kind, Inserts.Found insert, Set<String> defined) {
    String text = pieces.text();
    Span whole = insert.whole();
    boolean edited = !pieces.added(kind).orElse("").equals(Inserts.hash(insert.inner().of(text)));
    if (edited) {
      notices.warn(
          "the "
              + kind
              + " that mdm added to "
              + PathText.name(pieces.file())
              + " were edited, so they are kept");
    }
    boolean onlyCopy =
        defined.addAll(
            whole.select(pieces.definitions(), Label::span).stream().map(Label::name).toList());
    if (edited || onlyCopy) {
      return List.of(
          new Span(whole.start(), Lines.next(text, insert.inner().start())),
          new Span(insert.inner().end(), whole.end()));
    }
    boolean unterminated =
        kind.equals(Inserts.DEFINITIONS)
            && pieces.added(Pieces.FINAL_ENDING).isPresent()
            && whole.end() == text.length();
    return List.of(
        unterminated
            ? new Span(Math.max(0, whole.start() - Lines.ending(text).length()), whole.end())
            : whole);
  }

  private void mapAnchors() {
    Map<Path, Map<Integer, String>> local = new HashMap<>();
    Anchors joined = new Anchors();
    String previous = "";
    for (Stretch stretch : stretches) {
      Pieces pieces = stretch.pieces();
      Map<String, String> known = anchors.computeIfAbsent(pieces.file(), unused -> new HashMap<>());
      Map<Integer, String> own =
          local.computeIfAbsent(
              pieces.file(),
              unused -> {
                Anchors inFile = new Anchors();
                return pieces.headings().stream()
                    .collect(
                        Collectors.toMap(
                            heading -> heading.span().start(),
                            heading -> inFile.next(heading.title())));
              });
      if (!pieces.file().equals(host)
          && known.isEmpty()
          && !pieces.headings().isEmpty()
          && pieces.headings().get(0).span().start() < stretch.span().start()) {
        // Its title is left out because the host still has that heading, just before this.
        known.put("", previous);
        known.put(requireNonNull(own.get(pieces.headings().get(0).span().start())), previous);
      }
      for (Heading heading : stretch.span().select(pieces.headings(), Heading::span)) {
        previous = joined.next(heading.title());
        if (!pieces.file().equals(host)) {
          known.putIfAbsent("", previous);
        }
        known.put(requireNonNull(own.get(heading.span().start())), previous);
      }
    }
  }

  private String render(Stretch stretch) {
    Pieces pieces = stretch.pieces();
    Span span = stretch.span();
    List<Span> gone = dropped.getOrDefault(pieces.file(), List.of());
    List<Edit> edits =
        Rewrites.shift(
            pieces.text(), span.select(pieces.headings(), Heading::span), stretch.shift());
    gone.stream()
        .filter(cut -> cut.start() < span.end() && cut.end() > span.start())
        .forEach(
            cut ->
                edits.add(
                    new Edit(
                        new Span(
                            Math.max(cut.start(), span.start()), Math.min(cut.end(), span.end())),
                        "")));
    Spellings original =
        spellings.computeIfAbsent(
            pieces.file(),
            unused -> new Spellings(pieces.part() == null ? List.of() : pieces.part().links()));
    for (Markdown.Link link : span.select(pieces.links(), Markdown.Link::span)) {
      String now = link.span().of(pieces.text());
      Address address = Address.of(now);
      Path target = address.target(pieces.file()).orElse(null);
      if (target != null
          && !now.isEmpty()
          && gone.stream().noneMatch(cut -> cut.contains(link.span().start()))) {
        edits.add(
            new Edit(
                link.span(),
                original.recall(now).orElseGet(() -> restored(pieces.file(), address, target))));
      }
    }
    return Edit.apply(pieces.text(), span, edits);
  }

  private String restored(Path from, Address address, Path target) {
    Optional<String> fragment = fragment(target, address);
    if (fragment.isPresent() || target.equals(host)) {
      return fragment
          .filter(found -> !found.isEmpty())
          .orElse(Address.encode(PathText.name(output)));
    }
    return rebased || tree.exists(target)
        ? Rewrites.rebase(address, PathText.parent(from), PathText.parent(output))
        : address.path() + address.query() + address.fragment();
  }
}
