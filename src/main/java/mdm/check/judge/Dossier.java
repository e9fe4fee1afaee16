package mdm.check.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdm.check.Selection;
import mdm.document.Document;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;

/**
 * What the model is shown of one skill or prompt.
 *
 * @param documents the main file, and as many of the others as fit
 * @param omitted how many did not fit
 */
public record Dossier(String name, List<Document> documents, int omitted) {
  private static final int MOST_CHARS = 120_000;

  public static List<Dossier> of(Selection selection) {
    return Stream.concat(
            selection.prompts().stream().map(entry -> of(entry.name(), entry.documents())),
            selection.loose().stream()
                .map(
                    file ->
                        of(
                            PathText.name(file),
                            List.of(
                                Document.read(
                                    selection.workspace().tree(), file, Limits.SKILL_BYTES)))))
        .filter(dossier -> dossier.main().problem().isEmpty())
        .toList();
  }

  private static Dossier of(String name, List<Document> all) {
    Document main = all.get(0);
    List<Document> documents = new ArrayList<>(List.of(main));
    int chars = main.text().length();
    int omitted = 0;
    for (Document other : all.subList(1, all.size())) {
      if (main.text().contains(PathText.name(other.path())) && other.problem().isEmpty()) {
        boolean fits = chars + other.text().length() <= MOST_CHARS;
        omitted += fits ? 0 : 1;
        chars += fits ? other.text().length() : 0;
        if (fits) {
          documents.add(other);
        }
      }
    }
    return new Dossier(name, documents, omitted);
  }

  public Document main() {
    return documents.get(0);
  }

  String pathOf(Document document) {
    return PathText.relative(PathText.parent(main().path()), document.path());
  }

  Json json() {
    return Json.object()
        .putAll(
            "files",
            documents,
            document ->
                Json.object()
                    .put("path", pathOf(document))
                    .put("text", document.text().replace("\r\n", "\n")));
  }
}
