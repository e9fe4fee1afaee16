package mdm.check.rules.style.pitch;

import java.util.Optional;
import java.util.regex.Pattern;
import mdm.check.rule.Findings;
import mdm.check.rule.Text;
import mdm.check.rules.description.Description;
import mdm.document.Document;
import mdm.document.Language;
import mdm.document.text.Span;
import mdm.io.Words;

/** The description by which the model chooses a skill, where mdm can judge its English. */
final class Pitch {
  private Pitch() {}

  static Optional<String> of(Text file) {
    Document document = file.document();
    return Optional.of(Words.oneLine(document.fields().text("description")))
        .filter(
            text ->
                file.isSkill()
                    && !text.isEmpty()
                    && !file.reading().manualOnly()
                    && Language.isEnglish(text)
                    && document.isEnglish());
  }

  /** Reports the first match: its first group if it has any, else all of it. */
  static void report(Text file, Pattern phrase, String fault, String remedy, Findings findings) {
    of(file)
        .flatMap(text -> phrase.matcher(text).results().findFirst())
        .map(match -> match.group(Math.min(1, match.groupCount())))
        .ifPresent(
            words -> {
              Span whole = Description.place(file.document());
              int at = whole.of(file.text()).indexOf(words);
              findings
                  .at(
                      at < 0
                          ? whole
                          : new Span(whole.start() + at, whole.start() + at + words.length()))
                  .help(remedy)
                  .report("'" + words + "' " + fault);
            });
  }
}
