package mdm.share.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue.Field;
import mdm.git.checkout.Ignores;
import mdm.git.remote.Content;
import mdm.io.FileTree;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.SkillFiles;
import mdm.library.Workspace;

/** A skill as claude.ai and the API take it. The files on disk stay as they are. */
public record Upload(Entry skill, SortedMap<String, Content> files, List<String> dropped) {
  private static final Set<String> SPEC_KEYS =
      Set.of("name", "description", "license", "compatibility", "metadata", "allowed-tools");

  /**
   * It gains a {@code name} if it has none, and loses the keys that only Claude Code knows, its
   * evals, and what git ignores.
   */
  public static Upload of(Workspace workspace, Entry skill) {
    FileTree tree = workspace.tree();
    Path real = tree.real(skill.folder());
    Ignores ignores = new Ignores(tree, tree.repositoryOf(real).orElse(real));
    for (Path file : tree.filesUnder(skill.folder())) {
      if (tree.isLink(file)
          && !(tree.isFile(file)
              && (tree.real(file).startsWith(real)
                  || tree.real(file).startsWith(tree.real(workspace.root()))))) {
        throw new Refusal(
            workspace.display(file) + " is a link to a folder, or out of the project",
            "put the files themselves in the skill");
      }
    }
    SortedMap<String, Content> files = SkillFiles.files(tree, skill.folder());
    files
        .keySet()
        .removeIf(
            path ->
                path.startsWith("evals/")
                    || path.matches("(.*/)?(\\.env(\\..*)?|\\.git|\\.mdm-shard\\.json)")
                    || (!ignores.covers(real) && ignores.covers(real.resolve(path))));
    Document document = skill.document().required();
    String text = document.text();
    List<Field> fields = document.fields().flow() ? List.of() : document.fields().fields();
    List<Edit> edits = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    if (document.frontmatter().state() == Frontmatter.State.PRESENT
        && document.fields().field("name").isEmpty()) {
      edits.add(
          Edit.insert(
              document.frontmatter().opening().end(),
              Lines.ending(text) + "name: " + Yaml.scalar(skill.name())));
    }
    for (int i = 0; i < fields.size(); i++) {
      if (!SPEC_KEYS.contains(fields.get(i).name())) {
        int next =
            i + 1 < fields.size()
                ? fields.get(i + 1).key().span().start()
                : document.frontmatter().closing().start();
        edits.add(
            new Edit(
                new Span(
                    Lines.startOf(text, fields.get(i).key().span().start()),
                    Lines.startOf(text, next)),
                ""));
        dropped.add(fields.get(i).name());
      }
    }
    files.put(DocType.SKILL_FILE, new Content(Edit.apply(text, edits).getBytes(UTF_8), false));
    return new Upload(skill, files, dropped);
  }

  /**
   * The files as they would be if the folder held only what is packed. It is for checking, and
   * never applied.
   */
  public static FileTree preview(Workspace workspace, List<Upload> uploads) {
    Plan plan = new Plan(workspace.tree(), workspace.root().getRoot());
    for (Upload upload : uploads) {
      SkillFiles.files(workspace.tree(), upload.skill().folder())
          .forEach(
              (path, content) -> {
                Path file = upload.skill().folder().resolve(path);
                Content packed = upload.files().get(path);
                if (packed != null) {
                  plan.replace(file, content.bytes(), packed.bytes());
                } else if (!file.endsWith(".git")) {
                  plan.delete(file, content.bytes());
                }
              });
    }
    return plan.preview();
  }
}
