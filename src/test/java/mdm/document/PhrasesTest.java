package mdm.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import mdm.document.text.Phrases;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.io.Resources;
import mdm.io.Words;
import mdm.reference.cite.Cue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the example of every phrase. */
class PhrasesTest {
  private static final String CUES = "mdm.reference.cite.CueWords";
  private static final String PATH = "docs/cones.md";

  /** {@code alone} is the table in which the sign has no other phrase. */
  private record Example(String sign, String text, List<List<String>> alone) {}

  private static List<Example> examples(String owner) throws ClassNotFoundException {
    List<List<String>> rows = Resources.table(Class.forName(owner));
    List<List<String>> forms = new ArrayList<>();
    for (List<String> row : rows) {
      forms.add(row.get(0).isEmpty() ? forms.get(forms.size() - 1) : row);
    }
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (!rows.get(i).get(0).isEmpty()) {
        continue;
      }
      String sign = forms.get(i).get(0);
      List<List<String>> alone = new ArrayList<>(List.of(forms.get(i), rows.get(i)));
      for (int other = 0; other < rows.size(); other++) {
        if (!forms.get(other).get(0).equals(sign)) {
          alone.add(rows.get(other));
        }
      }
      examples.add(new Example(sign, rows.get(i).get(2), alone));
    }
    assertThat(examples).isNotEmpty();
    return examples;
  }

  @ParameterizedTest
  @ValueSource(strings = {CUES, "mdm.check.score.Scoring"})
  void eachPhraseFindsItsExampleUnaided(String owner) throws ClassNotFoundException {
    List<Example> examples = examples(owner);
    assertSoftly(
        softly -> {
          for (Example example : examples) {
            Pattern sign =
                new Phrases(example.alone(), Pattern.CASE_INSENSITIVE).sign(example.sign());
            softly.assertThat(example.text()).containsPattern(sign);
          }
        });
  }

  @Test
  void eachExampleGivesAPathItsCue() throws ClassNotFoundException {
    List<Example> examples = examples(CUES);
    assertSoftly(
        softly -> {
          for (Example example : examples) {
            String[] sign = example.sign().split("-");
            if (sign.length == 2) {
              softly
                  .assertThat(cue(example.text(), sign[1]))
                  .as(example.text())
                  .isEqualTo(Words.constant(Cue.class, sign[0]));
            } else if (sign[0].equals("reading")) {
              softly
                  .assertThat(cue(example.text(), "before"))
                  .as(example.text())
                  .isNotEqualTo(Cue.OUTPUT);
            }
          }
        });
  }

  private static Cue cue(String words, String place) {
    String path = "`" + PATH + "`";
    String text =
        switch (place) {
          case "after" -> path + " " + words.replace("§", "`other`");
          case "title" -> "# " + words + "\n\n" + path;
          default -> words + " " + path;
        };
    int start = text.indexOf(PATH);
    return Cue.at(
        new Document(Path.of("page.md"), TextFile.of(text)),
        new Span(start, start + PATH.length()));
  }
}
