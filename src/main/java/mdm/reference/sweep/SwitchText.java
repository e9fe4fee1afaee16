package mdm.reference.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import mdm.document.Document;
import mdm.document.text.JsonText;
import mdm.document.text.Span;
import mdm.io.Json;
import mdm.io.PathText;

/** Tells a skill's switch in a host's settings, which needs no skill, from a use of the skill. */
public final class SwitchText {
  private static final Set<String> FILES =
      Set.of("settings.json", "settings.local.json", "opencode.json", "opencode.jsonc");
  private static final String MARK = "mdm-marks-this-name";

  private SwitchText() {}

  public static boolean isSettings(Path file) {
    return FILES.contains(PathText.name(file));
  }

  /** Puts a mark in the name's place, and sees where the parser finds that. */
  public static boolean isSwitch(Document document, Span name) {
    if (!isSettings(document.path())) {
      return false;
    }
    String text = document.text();
    try {
      Json settings =
          new JsonText(text.substring(0, name.start()) + MARK + text.substring(name.end()))
              .values();
      return settings.child("skillOverrides").keys().contains(MARK)
          || settings.child("permission").child("skill").keys().contains(MARK)
          || settings.child("skills").strings("disabled").contains(MARK)
          || settings.strings("disabledSkills").contains(MARK);
    } catch (IOException malformed) {
      return false;
    }
  }
}
