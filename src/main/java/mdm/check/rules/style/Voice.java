package mdm.check.rules.style;

import mdm.check.rule.Text;
import mdm.document.text.Lines;
import mdm.document.text.Similarity;

/** Tells what a prompt says from what it quotes. */
final class Voice {
  private Voice() {}

  static boolean instructsInEnglish(Text file) {
    return file.instructs() && file.document().isEnglish();
  }

  /** Not code, and not inside quotation marks. */
  static boolean isOwn(Text file, int offset) {
    String before = file.text().substring(Lines.around(file.text(), offset, 400).start(), offset);
    return !file.document().markdown().inCode(offset)
        && before.chars().filter(c -> c == '"' || c == '“' || c == '”').count() % 2 == 0;
  }

  static int words(Text file) {
    return Similarity.words(file.document().body().of(file.text())).size();
  }
}
