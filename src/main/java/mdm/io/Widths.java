package mdm.io;

import org.jline.utils.WCWidth;

/** How many cells a character takes in a terminal. */
public final class Widths {
  /** Older symbols that are drawn as emoji, which JLine's table has as narrow. */
  private static final String WIDE_SYMBOLS =
      "⌚⌛⏩⏪⏫⏬⏰⏳◽◾☔☕♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗➰➿⬛⬜⭐⭕";

  private Widths() {}

  public static int of(int c) {
    return c >= 0x20 && c < 0x300
        ? 1
        : WIDE_SYMBOLS.indexOf(c) >= 0 ? 2 : Math.max(0, WCWidth.wcwidth(c));
  }
}
