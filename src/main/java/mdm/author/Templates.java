package mdm.author;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.text.Encoding;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Workspace;

/** The catalogue of templates and partials: the team's beat the person's, which beat mdm's own. */
public final class Templates {
  private static final String PARTIALS = "partials";

  private final Workspace workspace;
  private final FileTree tree;
  private final Map<String, Path> sources = new LinkedHashMap<>();

  public Templates(Workspace workspace, Path builtIn) {
    this.workspace = workspace;
    tree = workspace.tree();
    sources.put(
        "team",
        workspace.setting(requireNonNullElse(workspace.settings().templates(), ".mdm/templates")));
    sources.put("personal", workspace.environment().configFolder().resolve("templates"));
    sources.put("built-in", builtIn);
  }

  /** A template may come with a cloned repository, so no link in it may lead out of it. */
  static Path confined(FileTree tree, Path folder, Path file) {
    if (!tree.real(file).startsWith(tree.real(folder))) {
      throw new Refusal(
          file + " leads out of " + folder + ", and a template may read only its own files",
          "put a copy of the file there in place of the link");
    }
    return file;
  }

  private Path vetted(String source, Path path) {
    return source.equals("team") ? confined(tree, workspace.root(), path) : path;
  }

  private Map<String, String> sourcesByName() {
    Map<String, String> names = new TreeMap<>();
    sources.forEach(
        (source, folder) ->
            tree.list(folder).stream()
                .filter(
                    name ->
                        tree.holds(folder.resolve(name), DocType.SKILL_FILE)
                            || tree.holds(folder.resolve(name), Template.DOCUMENT))
                .forEach(name -> names.putIfAbsent(name, source)));
    return names;
  }

  private Template read(String name, String source) {
    return Template.read(
        tree, source, vetted(source, requireNonNull(sources.get(source)).resolve(name)));
  }

  public List<Template> all(DocType type) {
    return sourcesByName().entrySet().stream()
        .map(item -> read(item.getKey(), item.getValue()))
        .filter(template -> template.makesSkill() == type.isSkill())
        .toList();
  }

  public Template named(DocType type, String name) {
    if (name.equals(type.template())
        && name.contains(".")
        && tree.isFile(workspace.setting(name))) {
      return Template.ofFile(vetted("team", workspace.setting(name)));
    }
    String source = sourcesByName().get(name);
    Template template = source == null ? null : read(name, source);
    if (template == null || template.makesSkill() != type.isSkill()) {
      throw new Refusal(
          "there is no " + type.name() + " template '" + name + "'",
          Words.suggest(
              name,
              all(type).stream().map(Template::name).toList(),
              "see them with: mdm " + type.name() + " templates"));
    }
    return template;
  }

  /** Each partial's file, by name. */
  public Map<String, Path> partials() {
    Map<String, Path> files = new TreeMap<>();
    sources.forEach(
        (source, root) -> {
          Path folder = root.resolve(PARTIALS);
          tree.list(folder).stream()
              .filter(name -> name.endsWith(".md"))
              .forEach(
                  name ->
                      files.computeIfAbsent(
                          PathText.withoutMd(name),
                          unused -> vetted(source, confined(tree, folder, folder.resolve(name)))));
        });
    return files;
  }

  public String partial(String name) {
    Map<String, Path> files = partials();
    Path file = files.get(name);
    if (file == null) {
      throw new Refusal(
          "there is no partial '" + name + "'",
          Words.suggest(name, files.keySet(), "see them with: mdm templates"));
    }
    return text(file);
  }

  String text(Path file) {
    return text(file, Document.read(tree, file, Limits.SKILL_BYTES).required().file());
  }

  /** The text that goes into a new file, which is always UTF-8. */
  String text(Path file, TextFile content) {
    if (content.legible(file).encoding() == Encoding.WINDOWS_1252) {
      workspace
          .notices()
          .warn(
              workspace.display(file)
                  + " is not UTF-8, and mdm guesses that it is Windows-1252; check its accents in"
                  + " the result, and save it as UTF-8");
    }
    return content.text();
  }

  /** A partial opens with a Mustache comment that says what it is for. */
  public String purposeOf(String partial) {
    Matcher comment =
        Pattern.compile("\\{\\{!(.*?)\\}\\}", Pattern.DOTALL).matcher(partial(partial));
    return comment.lookingAt() ? Words.oneLine(comment.group(1)) : "";
  }
}
