package mdm.check;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.Span;
import mdm.host.Catalogue;
import mdm.library.Entry;

/** Review's checks on a description that the model chooses by. */
final class DescriptionStyle {
  private static final Pattern TRIGGER =
      Pattern.compile(
          "(?i)\\b(when(ever)?|trigger\\w*|if (the )?(user|you|asked)|before|after|during|use (this"
              + " |it )?(skill"
              + " )?(for|to|in|on|at|as|proactively)|(invoke|activate|load|appl(y|ies))\\w*"
              + " (for|on|to))\\b|\"[^\"]{3,}\"");
  private static final Pattern VAGUE =
      Pattern.compile(
          "(?i)(?<!for )\\b(helps (you )?with|^help with|assists? with|various (things|tasks)|does"
              + " stuff|general[- ]purpose (helper|skill)|all sorts of)\\b");
  private static final Pattern EAGER =
      Pattern.compile(
          "(?i)\\b(any mention of|whenever .{0,30} is mentioned|always use this|use (this )?(skill"
              + " )?for (everything|anything|all (tasks|requests))|(any|every)"
              + " (conversation|request|message|prompt)\\b(?!"
              + " (that|about|to|for|involving|which))|even if (they|the user) (do|does)(n't|"
              + " not))");
  private static final Pattern FIRST_PERSON =
      Pattern.compile(
          "(?:^|[.!] )(I(?:'ll|'m| can| will| am| help)\\b|Let me\\b|We (?:can|will|help)\\b)");

  private DescriptionStyle() {}

  static void check(Entry skill, Findings findings) {
    Document document = skill.document();
    String description = skill.description();
    if (description.isEmpty()
        || Catalogue.isManualOnly(skill)
        || !Language.isEnglish(description)
        || !Language.isEnglish(document)) {
      return;
    }
    if (!TRIGGER.matcher(description).find()
        && document.fields().text("when_to_use").isBlank()
        && document.fields().field("paths").isEmpty()) {
      findings
          .report(
              Rule.STYLE_NO_TRIGGER,
              DescriptionChecks.place(document),
              "the description says what the skill does but not when, so the model has to guess")
          .help(
              "add a sentence: \"Use when <the request or situation>.\" If only people run it, set"
                  + " disable-model-invocation: true");
    }
    phrase(
        document,
        VAGUE.matcher(description),
        0,
        Rule.STYLE_VAGUE_DESCRIPTION,
        "does not say what the skill does",
        "name the action and its object, as in \"Extracts tables from PDF files\"",
        findings);
    phrase(
        document,
        EAGER.matcher(description),
        0,
        Rule.STYLE_OVER_EAGER,
        "fires the skill on requests that it cannot help with",
        "name the tasks that need it, and one that does not",
        findings);
    phrase(
        document,
        FIRST_PERSON.matcher(description),
        1,
        Rule.STYLE_FIRST_PERSON,
        "reads as the model's own voice once it is in the system prompt",
        "use the third person: \"Reviews ...\", not \"I can review ...\"",
        findings);
  }

  private static void phrase(
      Document document,
      Matcher match,
      int group,
      Rule rule,
      String fault,
      String remedy,
      Findings findings) {
    if (match.find()) {
      Span whole = DescriptionChecks.place(document);
      int at = whole.of(document.text()).indexOf(match.group(group));
      findings
          .report(
              rule,
              at < 0
                  ? whole
                  : new Span(whole.start() + at, whole.start() + at + match.group(group).length()),
              "'" + match.group(group) + "' " + fault)
          .help(remedy);
    }
  }
}
