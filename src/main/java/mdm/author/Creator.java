package mdm.author;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.Placeholders;
import mdm.document.markdown.Anchors;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Workspace;

/** Plans a new entry from a template. */
public final class Creator {
  /** A template's files under this folder go beside the skill: rules files that it cites. */
  private static final String BESIDE = "_library/";

  /** What to make. Answers are by question key, and {@code with} names partials and templates. */
  public record Order(
      DocType type,
      Path folder,
      String name,
      Template template,
      Map<String, String> answers,
      List<String> with) {}

  /** The planned files, and the main one as it will read. */
  public record Draft(Plan plan, Path file, String text) {
    /** In all its Markdown files. */
    public int placeholders() {
      FileTree planned = plan.preview();
      return plan.changes().stream()
          .filter(change -> PathText.isMarkdown(PathText.name(change.path())))
          .mapToInt(
              change ->
                  Placeholders.in(Document.read(planned, change.path(), Limits.SKILL_BYTES)).size())
          .sum();
    }
  }

  private final Workspace workspace;
  private final Templates templates;

  public Creator(Workspace workspace, Templates templates) {
    this.workspace = workspace;
    this.templates = templates;
  }

  /** Refuses a place that is taken, in any letter case. */
  public static void requireFree(Workspace workspace, DocType type, Path file) {
    Path root = type.hasFolder() ? PathText.parent(file) : file;
    Path folder = PathText.parent(root);
    String wanted = Words.fold(PathText.name(root));
    for (String name : workspace.tree().list(folder)) {
      if (Words.fold(name).equals(wanted)) {
        throw new Refusal(
            workspace.display(folder.resolve(name)) + " already exists",
            "choose another name, or open it with mdm edit");
      }
    }
  }

  /** What a new skill's name would clash with in other scopes. */
  public static List<String> rivals(Workspace workspace, String name) {
    List<String> rivals = new ArrayList<>();
    workspace
        .host()
        .ownerOf(name)
        .ifPresent(
            owner -> rivals.add("'" + name + "' hides the host's " + owner + " of that name"));
    Stream.of(
            workspace.host().managedLibrary(workspace.environment()),
            workspace.personalLibrary(),
            workspace.projectLibrary())
        .distinct()
        .map(folder -> folder.resolve(name))
        .filter(workspace.tree()::isFolder)
        .forEach(
            other ->
                rivals.add(
                    workspace.display(other)
                        + " has the same name; managed beats personal, which beats project"));
    return rivals;
  }

  /**
   * What a question's answer is if none is given, after these earlier answers; empty if unknown.
   */
  public String fallback(Order order, Template template, Question question) {
    return renderer(order, template).render(template.folder().toString(), question.fallback());
  }

  /** The order's own template, and those that it takes in. A partial of the same name wins. */
  public List<Template> patterns(Order order) {
    Set<String> partials = templates.partials().keySet();
    List<String> others = order.with().stream().filter(name -> !partials.contains(name)).toList();
    return Stream.concat(
            Stream.of(order.template()),
            others.isEmpty()
                ? Stream.empty()
                : templates.all(order.type()).stream()
                    .filter(template -> others.contains(template.name())))
        .distinct()
        .toList();
  }

  private Renderer renderer(Order order, Template template) {
    Renderer renderer = new Renderer(templates);
    String name = order.name();
    int dot = name.indexOf('.');
    renderer.set("name", name);
    renderer.set("title", title(name));
    renderer.set("topic", dot > 0 ? name.substring(0, dot) : name);
    renderer.set("action", title(name.substring(dot + 1)));
    renderer.set(
        "date",
        LocalDate.ofInstant(workspace.environment().now(), ZoneId.systemDefault()).toString());
    for (Question question : template.questions(order.answers())) {
      String answer = order.answers().getOrDefault(question.key(), "");
      if (answer.isBlank()) {
        answer = renderer.render(template.folder().toString(), question.fallback());
      }
      renderer.set(question, answer.isBlank() ? question.unanswered() : question.accept(answer));
    }
    template.declared().stream()
        .map(Question::list)
        .filter(list -> !list.isEmpty())
        .forEach(
            list ->
                renderer.setList(
                    list, template.fieldsOf(list), template.items(list, order.answers())));
    return renderer;
  }

  private static String title(String name) {
    String words = Words.oneLine(name.replaceAll("[._-]", " "));
    return words.isEmpty()
        ? name
        : words.substring(0, words.offsetByCodePoints(0, 1)).toUpperCase(Locale.ROOT)
            + words.substring(words.offsetByCodePoints(0, 1));
  }

  public Draft plan(Order order) {
    List<Template> patterns = patterns(order);
    List<String> keys =
        patterns.stream()
            .flatMap(template -> template.questions(order.answers()).stream())
            .map(Question::key)
            .distinct()
            .toList();
    for (String key : order.answers().keySet()) {
      if (!keys.contains(key)) {
        throw new Refusal(
            "the template '" + order.template().name() + "' has no question '" + key + "'",
            Words.suggest(key, keys, "its keys are " + String.join(", ", keys)));
      }
    }
    Path file = order.type().newFile(order.folder(), order.name());
    requireFree(workspace, order.type(), file);
    Renderer renderer = renderer(order, order.template());
    String main = mainText(order, order.template());
    for (String name : new LinkedHashSet<>(order.with())) {
      Optional<Template> pattern =
          patterns.stream()
              .filter(
                  template ->
                      template.name().equals(name) && !templates.partials().containsKey(name))
              .findFirst();
      if (pattern.isEmpty()) {
        main =
            Combination.append(main, renderer.render("partial " + name, templates.partial(name)));
      } else if (!pattern.get().equals(order.template())) {
        main = Combination.merge(main, title(name), mainText(order, pattern.get()));
      }
    }
    FileTree tree = workspace.tree();
    Plan plan = new Plan(tree, order.folder()).create(file, main.getBytes(UTF_8));
    Set<Path> brought = new HashSet<>();
    for (Template template : order.type().hasFolder() ? patterns : List.<Template>of()) {
      for (Path source : tree.filesUnder(template.folder())) {
        if (!source.equals(template.main())
            && !source.equals(template.folder().resolve(Template.MANIFEST))
            && !FileTree.isLitter(PathText.name(source))
            && brought.add(template.folder().relativize(source))) {
          addFile(
              plan,
              order,
              template,
              Templates.confined(tree, template.folder(), source),
              PathText.parent(file));
        }
      }
    }
    return new Draft(plan, file, main);
  }

  private String mainText(Order order, Template template) {
    return renderer(order, template)
        .renderFile(
            template.main().toString(),
            templates.text(
                Templates.confined(workspace.tree(), template.folder(), template.main())));
  }

  private void addFile(Plan plan, Order order, Template template, Path source, Path skillFolder) {
    Renderer renderer = renderer(order, template);
    String relative =
        renderer.render(source.toString(), PathText.relative(template.folder(), source));
    boolean beside = relative.startsWith(BESIDE);
    Path target =
        workspace
            .environment()
            .resolve(
                beside ? order.folder() : skillFolder,
                beside ? relative.substring(BESIDE.length()) : relative);
    if (beside
        ? !PathText.parent(target).equals(order.folder()) || !relative.endsWith(".rules.md")
        : !target.startsWith(skillFolder)) {
      throw new Refusal(
          source + " would be written to " + target + ", outside the new skill",
          "keep '/' and '..' out of answers that are used in file names");
    }
    byte[] bytes;
    try {
      bytes = workspace.tree().read(source, Limits.DOCUMENT_BYTES);
    } catch (IOException e) {
      throw Refusal.of("cannot read " + source, e);
    }
    String text =
        textOf(source, bytes)
            .map(content -> renderer.renderFile(source.toString(), content))
            .orElse(null);
    if (text != null && beside && workspace.tree().isTaken(target)) {
      addMissingSections(
          plan,
          Document.read(workspace.tree(), target, Limits.SKILL_BYTES).required(),
          new Document(target, TextFile.of(text)));
    } else if (text == null || !text.isBlank() || bytes.length == 0) {
      // A file whose whole text is switched off is left out.
      boolean executable = text != null && (text.startsWith("#!") || Files.isExecutable(source));
      plan.create(
          target,
          text == null ? bytes : text.getBytes(UTF_8),
          executable ? PosixFilePermissions.fromString("rwxr-xr-x") : null);
    }
  }

  /** Empty for a file that is copied as it is: a binary one, or one with no tag to fill in. */
  private Optional<String> textOf(Path source, byte[] bytes) {
    TextFile file;
    try {
      file = TextFile.decode(bytes);
    } catch (IOException binary) {
      return Optional.empty();
    }
    if (file.isMisread() && !file.text().contains("{{")) {
      return Optional.empty();
    }
    String text = templates.text(source, file);
    if (text.startsWith("#!") && text.contains("\r\n")) {
      workspace
          .notices()
          .warn(
              workspace.display(source)
                  + " has CRLF line endings, with which a script cannot run; its copy has LF");
      return Optional.of(text.replace("\r\n", "\n"));
    }
    return Optional.of(text);
  }

  /** The rules file is the team's own, so it only gains the section that the new skill cites. */
  private static void addMissingSections(Plan plan, Document existing, Document fresh) {
    Set<String> titles =
        existing.markdown().headings().stream()
            .map(heading -> Anchors.letters(heading.title()))
            .collect(Collectors.toSet());
    String ending = Lines.ending(existing.text());
    fresh.markdown().outline().stream()
        .filter(heading -> heading.level() == 2)
        .findFirst()
        .filter(heading -> !titles.contains(Anchors.letters(heading.title())))
        .ifPresent(
            heading ->
                existing.edit(
                    plan,
                    List.of(
                        Edit.insert(
                            existing.text().length(),
                            Lines.paddingAfter(existing.text(), ending)
                                + fresh
                                    .text()
                                    .substring(heading.span().start())
                                    .replaceAll("\r?\n", ending)))));
  }
}
