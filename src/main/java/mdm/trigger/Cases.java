package mdm.trigger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.library.Entry;

/** A skill's {@code evals/triggers.json}: requests, and whether each should make it fire. */
public final class Cases {
  public static final String FILE = "evals/triggers.json";
  private static final String SHAPE =
      "write a list such as [{\"query\": \"ship it to staging\", \"should_trigger\": true}]";

  /** One request. */
  public record Case(Entry skill, String query, boolean shouldTrigger) {
    Json json() {
      return Json.object().put("query", query).put("should_trigger", shouldTrigger);
    }
  }

  private Cases() {}

  public static Path fileOf(Entry skill) {
    return skill.folder().resolve(FILE);
  }

  /** None if the skill has no such file. */
  public static List<Case> of(FileTree tree, Entry skill) {
    Path file = fileOf(skill);
    if (!skill.hasFolder() || !tree.isTaken(file)) {
      return List.of();
    }
    try {
      List<Case> cases = new ArrayList<>();
      for (Json item :
          Json.parseList(TextFile.read(tree, file, Limits.SKILL_BYTES).legible(file).text())) {
        String which = "case " + (cases.size() + 1);
        cases.add(
            new Case(
                skill,
                item.string("query")
                    .filter(query -> !query.isBlank())
                    .orElseThrow(() -> new IOException(which + " has no query")),
                item.flag("should_trigger")
                    .orElseThrow(
                        () ->
                            new IOException(
                                which
                                    + " needs should_trigger, as true or false without quotes"))));
      }
      return cases;
    } catch (IOException e) {
      throw new Refusal("cannot read " + file + ": " + Refusal.reason(e), SHAPE, e);
    }
  }

  public static byte[] bytes(List<Case> cases) {
    return Json.pretty(cases.stream().map(Case::json).toList()).getBytes(UTF_8);
  }
}
