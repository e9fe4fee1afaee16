package mdm.reference.judge;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.io.Lazy;
import mdm.io.cache.Codec;
import mdm.reference.resolve.Site;

/** The facts that all the mentions of one page share. */
final class PageFacts {
  private static final Pattern TRADE_WORD =
      Pattern.compile("(?<![\\w/\\[(-])(?:SKILL\\.md|plugin\\.json|hooks\\.json|PreToolUse)");
  private static final int TRADE_WORDS_OF_A_TEACHER = 4;

  private final Lazy<Boolean> installed;
  private final Lazy<Boolean> template;
  private final Lazy<Boolean> teaches;

  PageFacts(Site site, Predicate<Site> isInstalled) {
    installed = new Lazy<>(() -> isInstalled.test(site));
    template = new Lazy<>(() -> site.isTemplate() && !site.isGuide());
    teaches =
        new Lazy<>(
            () ->
                teaches(site.document())
                    || (site.owner() != null && teaches(site.owner().document())));
  }

  boolean isInstalled() {
    return installed.get();
  }

  boolean isTemplate() {
    return template.get();
  }

  /** Such a skill is full of the references/ and scripts/ of skills that do not exist. */
  boolean teachesAuthors() {
    return teaches.get();
  }

  private static boolean teaches(Document page) {
    String count =
        page.recall(
            "trade words",
            Codec.TEXT,
            () -> String.valueOf(TRADE_WORD.matcher(page.text()).results().count()));
    return Integer.parseInt(count) >= TRADE_WORDS_OF_A_TEACHER;
  }
}
