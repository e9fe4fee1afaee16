package mdm.check.rules.style;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;

/** Capitals pile up. */
public final class StyleShouting extends FileRule {
  private static final int PILE = 6;
  private static final int WORDS_PER_SHOUT = 250;
  private static final Pattern SHOUT =
      Pattern.compile(
          "(?<![\\w/-]|[A-Z], |[A-Z], or )(?:CRITICAL|MUST|NEVER|ALWAYS|IMPORTANT|MANDATORY|DO NOT)(?![\\w/-]|, (?:or )?[A-Z]{2})");

  public StyleShouting() {
    super("style-shouting", Severity.WARNING, "Capitals pile up");
  }

  @Override
  public boolean isOptIn() {
    return true;
  }

  @Override
  public void check(Text file, Findings findings) {
    if (!Voice.instructsInEnglish(file)) {
      return;
    }
    List<MatchResult> shouts =
        SHOUT
            .matcher(file.text())
            .region(file.document().body().start(), file.text().length())
            .results()
            .filter(shout -> Voice.isOwn(file, shout.start()))
            .toList();
    if (shouts.size() >= PILE && shouts.size() * WORDS_PER_SHOUT > Voice.words(file)) {
      findings
          .at(shouts.get(0))
          .help("say each rule once in plain words, with its reason")
          .report(
              shouts.size()
                  + " capitalised demands make current models apply them where they do not fit");
    }
  }
}
