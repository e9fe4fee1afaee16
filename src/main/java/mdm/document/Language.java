package mdm.document;

import java.util.Set;
import mdm.document.text.Similarity;

/** Tells English from other languages, so that checks on English phrases keep to English text. */
public final class Language {
  private static final Set<String> ENGLISH =
      Set.of(
          "the and of to for with when that this is are you your use it from or be not each all before after read file files step steps state run write check if on by save confirm backup resume progress phase gate undo"
              .split(" "));
  private static final Set<String> OTHER =
      Set.of(
          "der die das und ist nicht mit für von zu den eine wenn le la les des et est une pour dans avec du quand que el los las una para con por del cuando il di che per gli não uma com os quando het een van voor och att är się nie jest ve bir için và của dan yang untuk"
              .split(" "));

  private Language() {}

  public static boolean isEnglish(String text) {
    int letters = 0;
    int foreignLetters = 0;
    int words = 0;
    int balance = 0;
    int english = 0;
    for (String word : Similarity.words(text.substring(0, Math.min(text.length(), 4000)))) {
      words++;
      letters += word.length();
      foreignLetters += (int) word.chars().filter(c -> c > 0x24F).count();
      english += ENGLISH.contains(word) ? 1 : 0;
      balance += ENGLISH.contains(word) ? 1 : OTHER.contains(word) ? -1 : 0;
    }
    boolean accented =
        english == 0 && text.chars().anyMatch(c -> c > 0xBF && Character.isLetter(c));
    return foreignLetters * 5 <= letters
        && balance >= 0
        && !accented
        && (words < 30 || english * 25 >= words);
  }
}
