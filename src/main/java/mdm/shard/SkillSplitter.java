package mdm.shard;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.ConflictMarkers;
import mdm.document.Document;
import mdm.document.markdown.Address;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown;
import mdm.document.markdown.Markdown.Heading;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Modes;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;

/** Plans {@code shard NAME}: moves sections of a skill into references/ until it is short. */
public final class SkillSplitter {
  static final String FOLDER = "references";
  static final String TITLE = "title";
  static final String POINTER = "pointer";
  private static final int STUB_LINES = 3;
  private static final int LONG_REFERENCE = 100;
  private static final Pattern OVERVIEW =
      Pattern.compile("overview|summary|goal|purpose|introduction|whentouse.*");

  private static final Pattern IN_PROSE =
      Pattern.compile("(?<!\\\\)\\$[012](?![\\w]|[.,]\\d)|(?<!\\S)@[\\w./-]+\\.md\\b");

  private final Workspace workspace;
  private final Document source;
  private final String text;
  private final String ending;
  private final Path folder;
  private final Map<Path, byte[]> files = new LinkedHashMap<>();

  private SkillSplitter(Workspace workspace, Document source) {
    this.workspace = workspace;
    this.source = source;
    text = source.text();
    ending = Lines.ending(text);
    folder = source.path().resolveSibling(FOLDER);
  }

  /** What is asked for. A {@code level} of 0 means the skill's own; the lists hold headings. */
  public record Wishes(int level, int maxLines, List<String> keep, List<String> move) {}

  /** The plan is empty if the skill is short enough already. */
  public static Outcome plan(Workspace workspace, Entry skill, Wishes wishes) {
    Path file =
        workspace.tree().real(skill.writable().folder()).resolve(PathText.name(skill.file()));
    return new SkillSplitter(
            workspace,
            new Document(file, ConflictMarkers.requireNone(skill.document().required()).file()))
        .plan(skill, wishes);
  }

  private Outcome plan(Entry skill, Wishes wishes) {
    int level = wishes.level();
    int maxLines = wishes.maxLines();
    Path skillFolder = PathText.parent(source.path());
    if (source.lines().count() <= maxLines && wishes.move().isEmpty()) {
      return new Outcome(
          new Plan(workspace.tree(), skillFolder), source.path(), folder, List.of(), 0, List.of());
    }
    if (workspace.tree().isLink(source.path())) {
      throw new Refusal(
          workspace.display(source.path())
              + " is a link, so its sections would be missing beside the real file",
          "shard "
              + workspace.display(workspace.tree().real(source.path()))
              + " itself, and link its whole folder");
    }
    if (Manifest.read(workspace.tree(), folder).isPresent()) {
      throw new Refusal(
          "'" + skill.name() + "' is sharded already",
          "run 'mdm assemble "
              + Words.shellWord(skill.name())
              + "', which keeps your edits, and then shard it again");
    }
    Inbound inbound =
        new Inbound(workspace, skillFolder, Set.of(source.path()), List.of(DocType.SKILL_FILE));
    int chosenLevel =
        level > 0
            ? level
            : source.markdown().outline().stream()
                .mapToInt(Heading::level)
                .filter(found -> found > 1)
                .min()
                .orElse(1);
    List<Section> all =
        Section.cut(source, chosenLevel).stream().skip(chosenLevel == 1 ? 1 : 0).toList();
    List<Section> staying = Priorities.named(all, wishes.keep());
    List<Section> going = Priorities.named(all, wishes.move());
    for (Section section : going) {
      if (staying.contains(section) || isActedOn(section, skill, inbound)) {
        throw new Refusal(
            "cannot move '"
                + section.heading().title()
                + "': "
                + (staying.contains(section)
                    ? "--keep names it too"
                    : "it uses what the host fills in only in SKILL.md, or another file quotes a"
                        + " heading in it"),
            "leave it out of --move");
      }
    }
    List<Section> movable =
        Stream.concat(
                going.stream(),
                Priorities.order(
                    all.stream()
                        .filter(
                            section ->
                                saving(section) > 0
                                    && !staying.contains(section)
                                    && !going.contains(section)
                                    && !OVERVIEW
                                        .matcher(Anchors.letters(section.heading().title()))
                                        .matches()
                                    && !isActedOn(section, skill, inbound))
                        .toList(),
                    this::saving)
                    .stream())
            .toList();

    int lines = source.lines().count();
    for (int count = 1; count <= movable.size(); count++) {
      lines -= saving(movable.get(count - 1));
      if (lines > maxLines || count < going.size()) {
        continue;
      }
      FileNames names = new FileNames(workspace.tree().list(folder));
      List<Section> sections = new ArrayList<>();
      movable.stream()
          .limit(count)
          .sorted(Comparator.comparingInt(section -> section.span().start()))
          .forEach(
              section ->
                  sections.add(
                      section.to(
                          folder.resolve(
                              names.next(section.heading().title(), sections.size() + 1)))));
      Layout layout = new Layout(source, source.path(), sections, true);
      Spellings spellings = new Spellings(List.of());
      Map<String, String> added = new TreeMap<>();
      String kept = kept(layout, sections, spellings, added);
      // Definitions that SKILL.md has to borrow take lines too.
      if (new Lines(kept).count() <= maxLines) {
        return write(
            inbound,
            layout,
            sections,
            chosenLevel,
            kept,
            new Manifest.Part(
                DocType.SKILL_FILE, 0, Manifest.hashOf(kept), spellings.noted(), added, 0));
      }
    }
    throw new Refusal(
        "cannot bring '"
            + skill.name()
            + "' down to "
            + maxLines
            + " lines: moving every section that may move leaves "
            + lines,
        "the overview and sections that use $ARGUMENTS, ${CLAUDE_*} or injected commands must stay;"
            + " split those with subheadings and --level "
            + Math.min(6, chosenLevel + 1)
            + ", or raise --max-lines");
  }

  private int bodyStart(Section section) {
    return Lines.next(text, section.heading().span().end());
  }

  private int saving(Section section) {
    return (int) text.substring(bodyStart(section), section.span().end()).lines().count()
        - (section.span().end() == text.length() ? STUB_LINES - 1 : STUB_LINES);
  }

  private boolean isActedOn(Section section, Entry skill, Inbound inbound) {
    String body = section.span().of(text);
    YamlValue.Mapping fields = source.fields();
    boolean takesArguments =
        fields.field("arguments").isPresent() || fields.field("argument-hint").isPresent();
    String declared =
        fields.field("arguments").map(field -> field.value().span().of(text)).orElse("");
    List<Heading> inner = section.span().select(source.markdown().headings(), Heading::span);
    return workspace.host().expands(body)
        || IN_PROSE
            .matcher(text)
            .region(section.span().start(), section.span().end())
            .results()
            .anyMatch(
                match ->
                    takesArguments
                        || Span.find(source.markdown().code(), Markdown.Code::span, match.start())
                            .isEmpty())
        || (takesArguments && Pattern.compile("\\$\\d").matcher(body).find())
        || Stream.of(declared.split("\\W+"))
            .anyMatch(name -> !name.isEmpty() && body.contains("$" + name))
        // A heading that another file quotes beside this one's path cannot be repointed.
        || inbound.documents().stream()
            .filter(other -> other.text().contains(skill.name() + "/" + DocType.SKILL_FILE))
            .anyMatch(
                other ->
                    inner.stream()
                        .skip(1)
                        .anyMatch(heading -> other.text().contains("# " + heading.title() + "`")));
  }

  private List<Heading> subheadings(Section section) {
    List<Heading> inner =
        section.span().select(source.markdown().headings(), Heading::span).stream()
            .skip(1)
            .filter(Heading::topLevel)
            .toList();
    int top = inner.stream().mapToInt(Heading::level).min().orElse(0);
    return inner.stream().filter(heading -> heading.level() == top).toList();
  }

  private String pointer(Section section) {
    String address = Rewrites.address(source.path(), section.file());
    List<String> topics =
        subheadings(section).stream()
            .map(heading -> Rewrites.label(heading, "").replace("`", ""))
            .filter(title -> !title.isEmpty())
            .toList();
    return "Read ["
        + address
        + "]("
        + address
        + ") for this section"
        + (topics.isEmpty()
            ? "."
            : ". It covers: "
                + String.join("; ", topics.subList(0, Math.min(6, topics.size())))
                + (topics.size() > 6 ? "; and more." : "."));
  }

  private String kept(
      Layout layout, List<Section> sections, Spellings spellings, Map<String, String> added) {
    StringBuilder kept = new StringBuilder();
    List<Span> own = new ArrayList<>();
    int from = 0;
    for (Section section : sections) {
      own.add(new Span(from, bodyStart(section)));
      from = section.span().end();
      kept.append(layout.render(own.get(own.size() - 1), source.path(), 0, spellings))
          .append(ending)
          .append(pointer(section))
          .append(ending)
          .append(from < text.length() ? ending : "");
    }
    if (from < text.length()) {
      own.add(new Span(from, text.length()));
      kept.append(layout.render(own.get(own.size() - 1), source.path(), 0, spellings));
    }
    return layout.withDefinitions(
        kept.toString(), source.body().start(), own, source.path(), added);
  }

  private Manifest.Part part(Layout layout, Section section) {
    Spellings spellings = new Spellings(List.of());
    Map<String, String> added =
        new TreeMap<>(
            Map.of(
                TITLE,
                Inserts.hash(Anchors.plain(section.heading().title())),
                POINTER,
                Inserts.hash(pointer(section))));
    String top =
        layout.render(
            new Span(section.span().start(), bodyStart(section)),
            section.file(),
            section.shift(),
            new Spellings(List.of()));
    if (saving(section) + STUB_LINES >= LONG_REFERENCE && !subheadings(section).isEmpty()) {
      String list =
          "Contents:"
              + ending
              + ending
              + subheadings(section).stream()
                  .map(
                      heading ->
                          "- ["
                              + Rewrites.label(heading, "(untitled)")
                              + "](#"
                              + layout.anchorOf(heading)
                              + ")")
                  .collect(joining(ending));
      added.put(Inserts.CONTENTS, Inserts.hash(list));
      top += Inserts.wrap(Inserts.CONTENTS, list, ending);
    }
    String content =
        layout.withDefinitions(
            top
                + layout.render(
                    new Span(bodyStart(section), section.span().end()),
                    section.file(),
                    section.shift(),
                    spellings),
            top.length(),
            List.of(section.span()),
            section.file(),
            added);
    files.put(section.file(), source.file().with(content).bytes());
    return new Manifest.Part(
        PathText.name(section.file()),
        section.shift(),
        Manifest.hashOf(content),
        spellings.noted(),
        added,
        0);
  }

  private Outcome write(
      Inbound inbound,
      Layout layout,
      List<Section> sections,
      int level,
      String kept,
      Manifest.Part host) {
    List<Manifest.Part> parts = sections.stream().map(section -> part(layout, section)).toList();
    Plan plan = new Plan(workspace.tree(), List.of(PathText.parent(source.path()), inbound.root()));
    Set<PosixFilePermission> mode = Modes.commonTo(List.of(source.path()));
    files.forEach((file, content) -> plan.create(file, content, mode));
    byte[] shortened = source.file().with(kept).bytes();
    files.put(source.path(), shortened);
    plan.replace(source.path(), source.file().bytes(), shortened);
    int repointed =
        inbound.repoint(
            plan,
            file -> List.of(),
            (from, written, target, spellings) -> {
              Optional<String> now =
                  target.equals(source.path())
                      ? layout.reach(from, Address.of(written))
                      : Optional.empty();
              now =
                  now.filter(
                      address ->
                          !Address.of(address).target(from).equals(Optional.of(source.path()))
                              || !Address.of(address)
                                  .anchor()
                                  .equals(Address.of(written).anchor()));
              now.ifPresent(address -> spellings.note(address, written, false));
              return now;
            });
    Map<String, List<Manifest.Spelling>> others = new TreeMap<>();
    inbound.noted().forEach((file, links) -> others.put(PathText.relative(folder, file), links));
    Manifest manifest =
        new Manifest(
            true,
            PathText.relative(folder, source.path()),
            level,
            source.file().encoding(),
            source.file().bom(),
            host,
            parts,
            others);
    Shelf.prove(
        source,
        new SkillAssembler(new Shelf(workspace, manifest, files), manifest, source.path()).join());
    Links.prove(workspace, source, files);
    return new Outcome(
        plan.create(folder.resolve(Manifest.FILE), manifest.serialize(), mode),
        source.path(),
        folder,
        Outcome.shards(sections),
        repointed,
        Links.stranded(
            workspace.tree(),
            source,
            offset -> Span.find(sections, Section::span, offset).isPresent()));
  }
}
