package mdm.document.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Arrays;
import mdm.io.Words;

/** The order of JavaScript's localeCompare, which no Java collator has. */
public final class LocaleOrder {
  /** All of it comes before digits and letters. */
  private static final String PUNCTUATION = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

  private LocaleOrder() {}

  /** By letters first, then by accents, then lower case first. */
  public static int compare(String a, String b) {
    int byLetters = Arrays.compare(letters(a), letters(b));
    if (byLetters != 0) {
      return byLetters;
    }
    int byAccents = Words.lower(a).compareTo(Words.lower(b));
    return byAccents != 0 ? byAccents : b.compareTo(a);
  }

  private static int[] letters(String name) {
    boolean ascii = name.getBytes(UTF_8).length == name.length();
    String bare =
        Words.lower(
            ascii
                ? name
                : Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{Mn}", ""));
    int[] weights = new int[bare.length()];
    for (int i = 0; i < weights.length; i++) {
      int mark = PUNCTUATION.indexOf(bare.charAt(i));
      weights[i] = mark >= 0 ? mark - PUNCTUATION.length() : bare.charAt(i);
    }
    return weights;
  }
}
