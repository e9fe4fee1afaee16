package mdm.reference.lookup;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mdm.document.FileKinds;
import mdm.document.markdown.Markdown;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.Cue;
import mdm.reference.cite.PathWords;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Restyle;
import mdm.reference.resolve.Site;

/** Words a path's repair in the style of its mention, and proves it. */
final class Repairs {
  private static final Pattern PATH_IN_LABEL =
      Pattern.compile("(?<![\\w./\\\\-])[\\w.][\\w./-]*\\w");

  private final Context context;
  private final FileTree tree;
  private final Site site;
  private final Citation mention;

  Repairs(Context context, Citation mention) {
    this.context = context;
    this.mention = mention;
    tree = context.tree();
    site = context.site();
  }

  /** Empty if the mention would stay as it is, or would lead to its own page. */
  Optional<Repair> to(Place place, boolean certain) {
    if (place.target().equals(site.file()) && !certain) {
      return Optional.empty();
    }
    if (!certain && leavesSkillForPlugin(place)) {
      return Optional.of(fromPlugin(place.target()));
    }
    String path = runnable(Restyle.path(tree, mention, place.base(), place.target()));
    if (path.equals(mention.path())) {
      return Optional.empty();
    }
    String text = Restyle.text(mention, path);
    boolean spoilsManifest = mention.kind() == Kind.ENTRY && !fitsManifest(path);
    if (spoilsManifest || mustStay(path)) {
      return Optional.of(new Repair(text, List.of(), false));
    }
    List<Edit> edits = new ArrayList<>(Restyle.edits(mention, path));
    label(place).ifPresent(edit -> edits.add(0, edit));
    boolean changesWords = mention.kind() != Kind.LINK || edits.size() > 1;
    boolean changesAnchor = changesWords && isInHeading();
    boolean isSafe = certain && !changesAnchor && isProved(mention.of(path), place);
    return Optional.of(new Repair(text, edits, isSafe));
  }

  /** For a path that was written without its first folders, which makes any repair a guess. */
  Repair toShortForm(Path old, String ending, Path now) {
    if (!old.endsWith(ending) || mention.kind() == Kind.DRAWN) {
      return new Repair(PathText.relative(site.home().roots().get(0), now), List.of(), false);
    }
    String path = sameEnding(old, ending, now) + (mention.path().endsWith("/") ? "/" : "");
    String text = Restyle.text(mention, path);
    return mustStay(path) ? new Repair(text, List.of(), false) : Repair.guess(mention.span(), text);
  }

  /** A shell looks on the PATH for a command that has no slash. */
  private String runnable(String path) {
    boolean mayBeRun =
        switch (mention.kind()) {
          case COMMAND -> true;
          case SAMPLE, CODE, PROSE -> FileKinds.isScript(path);
          default -> false;
        };
    boolean losesItsSlash =
        mention.lead().isEmpty() && !mention.isBareName() && !path.contains("/");
    return mayBeRun && losesItsSlash ? "./" + path : path;
  }

  private boolean mustStay(String path) {
    return mention.kind() == Kind.DRAWN || wouldSplit(path) || isPartOfALabel() || isBesideIt(path);
  }

  /** A space ends a path, except in a link, where it is escaped, or a code span that is not run. */
  private boolean wouldSplit(String path) {
    boolean gainsASpace = path.contains(" ") && !mention.path().contains(" ");
    if (!gainsASpace || mention.kind() == Kind.LINK || mention.kind() == Kind.ENTRY) {
      return false;
    }
    String text = site.document().text();
    Span whole = site.document().markdown().withMarkup(mention.span());
    boolean isCodeSpan = mention.kind() == Kind.CODE && text.startsWith("`", whole.start());
    boolean mayBeRun = text.startsWith("!", whole.start() - 1) || FileKinds.isScript(path);
    return !isCodeSpan || mayBeRun;
  }

  /** A heading's anchor is made of its words, and other pages may link to it. */
  private boolean isInHeading() {
    if (site.isManifest()) {
      return false;
    }
    List<Markdown.Heading> headings = site.document().markdown().headings();
    return Span.find(headings, Markdown.Heading::span, mention.span().start()).isPresent();
  }

  private boolean leavesSkillForPlugin(Place place) {
    Path plugin = site.home().plugin();
    return mention.hasVariable()
        && plugin != null
        && !place.target().startsWith(place.base())
        && place.target().startsWith(tree.real(plugin));
  }

  private Repair fromPlugin(Path target) {
    String text =
        context.resolver().host().pluginFolderVariable()
            + "/"
            + PathText.relative(tree.real(requireNonNull(site.home().plugin())), target)
            + mention.tail();
    return mention.lead().contains("\"")
        ? new Repair(text, List.of(), false)
        : Repair.guess(mention.span(), text);
  }

  private static boolean fitsManifest(String path) {
    return path.matches("[\\w./-]+") && !path.contains("../");
  }

  /** A model reads a link's text too, which often shows the end of the old path. */
  private Optional<Edit> label(Place place) {
    // The label of a definition is no text: every use of it would have to change too.
    Markdown.Link link =
        Span.find(site.document().markdown().links(), Markdown.Link::span, mention.span().start())
            .filter(found -> found.kind() == Markdown.LinkKind.INLINE && mention.label() == null)
            .orElse(null);
    if (link == null) {
      return Optional.empty();
    }
    Path old = place.base().resolve(mention.path().replaceFirst("^/", "")).normalize();
    return PATH_IN_LABEL
        .matcher(site.document().text())
        .region(link.whole().start(), link.span().start())
        .results()
        .filter(word -> PathWords.hasExtension(word.group()) || word.group().contains("/"))
        .filter(word -> old.endsWith(word.group()))
        .max(Comparator.comparingInt(word -> word.group().length()))
        .map(
            word ->
                new Edit(
                    new Span(word.start(), word.end()),
                    sameEnding(old, word.group(), place.target())));
  }

  /**
   * A sentence that names the new path too tells of the move, as in "move A to B". It may spell B
   * in any way, so the shortest ending that differs from A counts.
   */
  private boolean isBesideIt(String path) {
    if (site.isManifest()) {
      return false;
    }
    String ending = PathText.name(path.replaceFirst("/$", ""));
    String old = "/" + mention.path().replaceFirst("/$", "");
    List<String> names = List.of(path.split("/"));
    for (int i = names.size() - 2; i >= 0 && old.endsWith("/" + ending); i--) {
      ending = names.get(i) + "/" + ending;
    }
    Span whole = site.document().markdown().withMarkup(mention.span());
    String others = String.join(" ", Cue.sentenceAround(site.document(), whole));
    return Pattern.compile("(?<![\\w.-])" + Pattern.quote(ending) + "/?(?![\\w/-])")
        .matcher(others)
        .find();
  }

  private boolean isPartOfALabel() {
    return !site.isManifest()
        && Span.find(
                site.document().markdown().labelUses(),
                Markdown.Label::span,
                mention.span().start())
            .isPresent();
  }

  /** The new path, counted from the folder that the old one's ending counts from. */
  private String sameEnding(Path old, String ending, Path now) {
    if (!ending.contains("/")) {
      return PathText.name(now);
    }
    Path base = PathText.upwards(old).get(Path.of(ending).getNameCount());
    return PathText.relative(now.startsWith(base) ? base : site.home().roots().get(0), now);
  }

  /** The proof of a fix: read afresh, it leads to the target, and does so in any checkout. */
  private boolean isProved(Citation fixed, Place place) {
    if (fixed.kind() == Kind.ENTRY) {
      return !site.document().text().contains('"' + fixed.path() + '"');
    }
    Optional<Path> found = context.resolver().resolve(site, fixed).map(Place::target);
    return isReadable(fixed)
        && isShared(place.target())
        && found.equals(Optional.of(place.target()));
  }

  private static boolean isReadable(Citation fixed) {
    String text = Restyle.text(fixed, fixed.path());
    Optional<String> read =
        PathWords.path(text, new Span(0, text.length()), Kind.CODE).map(Citation::path);
    return fixed.kind() == Kind.LINK || read.equals(Optional.of(fixed.path()));
  }

  private boolean isShared(Path target) {
    if (tree.repositoryOf(site.file()).isEmpty()) {
      return true;
    }
    boolean isInProject = site.home().roots().stream().anyMatch(target::startsWith);
    return isInProject && (tree.isFolder(target) || !isTracked(site.file()) || isTracked(target));
  }

  private boolean isTracked(Path file) {
    return context.histories().of(file).map(history -> history.isTracked(file)).orElse(true);
  }
}
