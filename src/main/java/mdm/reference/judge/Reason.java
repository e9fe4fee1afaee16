package mdm.reference.judge;

import static mdm.reference.judge.Condition.when;

import java.util.List;
import java.util.Optional;
import mdm.reference.lookup.Fact;

/** The table that judges every mention. The first row whose condition holds decides. */
public enum Reason {
  // The mention resolves.
  IGNORED_OWN_FILE(
      Verdict.WARNING,
      "A page or script of the skill is there, but git ignores it",
      when(Fact.RESOLVES, Fact.OWN_SOURCE, Fact.IGNORED)
          .unless(Fact.SAID_GONE, Fact.EXAMPLE, Fact.OPTIONAL)),
  UNCLICKABLE(
      Verdict.ADVICE,
      "A link works only from another folder than its page's",
      when(Fact.RESOLVES, Fact.LINK, Fact.FROM_ANOTHER_FOLDER).unless(Fact.TEMPLATE)),
  EXISTS(Verdict.SILENCE, "It is there", when(Fact.RESOLVES)),
  // Some mentions are not expected to resolve.
  ALREADY_JUDGED(
      Verdict.SILENCE,
      "Another reading of the word is there or is reported, or a folder drawn above it is gone",
      when(Fact.SETTLED)),
  NO_PAST(
      Verdict.SILENCE,
      "A plain word counts only if it was there while the page named it",
      when(Fact.PLAIN_WORD).unless(Fact.TRUE_WHEN_WRITTEN)),
  NOT_CHECKED_OUT(
      Verdict.SILENCE,
      "A sparse checkout or an unfetched submodule leaves it out",
      when(Fact.NOT_CHECKED_OUT)),
  ANY_PROJECTS(
      Verdict.SILENCE,
      "Any project may have a file or a folder of that name",
      when(Fact.STOCK).unless(Fact.LINK)),
  GENERATED(
      Verdict.SILENCE,
      "Git ignores it, so it is built or private",
      when(Fact.IGNORED).unless(Fact.OWN_SOURCE)),
  KNOWN_GONE(
      Verdict.SILENCE, "The text says that it is gone, or is to be avoided", when(Fact.SAID_GONE)),
  CASE_OF_LINK(
      Verdict.ERROR,
      "A link differs from its file in letter case",
      when(Fact.LINK, Fact.WRONG_CASE)),
  CASE_OF_PATH(
      Verdict.WARNING,
      "A path differs from its file in letter case",
      when(Fact.WRONG_CASE).unless(Fact.EXAMPLE, Fact.OPTIONAL)),
  // Git once had it.
  OWN_CONTENTS(
      Verdict.ADVICE,
      "A link to the same page costs nothing, since the agent reads all of it",
      when(Fact.SAME_PAGE).unless(Fact.TEMPLATE, Fact.EXAMPLE)),
  LOST_LINK(
      Verdict.ERROR, "A link leads to something that git once had", when(Fact.LINK, Fact.LOST)),
  INSTALLED_SKILL(
      Verdict.SILENCE,
      "An installed skill speaks of other projects than this one",
      when(Fact.LOST, Fact.INSTALLED).unless(Fact.OF_THE_LIBRARY)),
  USERS_PROJECT(
      Verdict.SILENCE,
      "A published skill speaks of its user's project",
      when(Fact.BEYOND_THE_PLUGIN)),
  OLD_STORY(
      Verdict.SILENCE,
      "A changelog or a guide to upgrading names what once was",
      when(Fact.LOST, Fact.ABOUT_THE_PAST)),
  DEPENDENCYS_NAME(
      Verdict.SILENCE,
      "The page imports the name from a dependency",
      when(Fact.LOST, Fact.IMPORTED)),
  SAMPLE_IN_TEMPLATE(
      Verdict.SILENCE,
      "A template is for the place where it will be put",
      when(Fact.LOST, Fact.TEMPLATE).unless(Fact.EXACT)),
  OUTPUT(
      Verdict.SILENCE,
      "The text gives it as an output, or as something that may be absent",
      when(Fact.LOST, Fact.OPTIONAL).unless(Fact.MOVED, Fact.OF_THE_LIBRARY)),
  COMES_AND_GOES(
      Verdict.SILENCE,
      "It has come and gone several times, as a file of a release branch does",
      when(Fact.RECURRING).unless(Fact.MOVED)),
  IN_A_NAMED_FOLDER(
      Verdict.SILENCE,
      "It is there from a folder that the page has named before it",
      when(Fact.LOST, Fact.IN_A_NAMED_FOLDER)),
  KEPT_ON_PURPOSE(
      Verdict.ADVICE,
      "Whoever took it away rewrote the line, and kept the mention",
      when(Fact.TRUE_WHEN_WRITTEN, Fact.KEPT)),
  STORY_OF_CHANGE(
      Verdict.ADVICE,
      "Its sentence speaks of something old, removed or replaced",
      when(Fact.TRUE_WHEN_WRITTEN, Fact.OF_CHANGE).unless(Fact.WRITTEN_OUT)),
  GONE(
      Verdict.ERROR,
      "It was at that very place while the page named it",
      when(Fact.TRUE_WHEN_WRITTEN, Fact.WRITTEN_OUT)
          .unless(
              Fact.EXAMPLE,
              Fact.OPTIONAL,
              Fact.NEGATED,
              Fact.OF_CHANGE,
              Fact.AMBIGUOUS,
              Fact.ADDED_SINCE)),
  LOST_TASK(
      Verdict.WARNING,
      "The project had the task while the page named it",
      when(Fact.TASK, Fact.TRUE_WHEN_WRITTEN)),
  LOST_NAME(
      Verdict.WARNING,
      "The project declared the name when the page first quoted it",
      when(Fact.NAME, Fact.TRUE_WHEN_WRITTEN)),
  DATED_EXAMPLE(
      Verdict.ADVICE,
      "It was there while the page named it, but only as an example",
      when(Fact.TRUE_WHEN_WRITTEN, Fact.EXAMPLE).unless(Fact.WRITTEN_OUT)),
  WORD_IN_SAMPLE_CODE(
      Verdict.ADVICE,
      "Sample code has a short form of it, perhaps by chance",
      when(Fact.IN_SAMPLE_CODE).unless(Fact.EXACT)),
  DATED_SAMPLE(
      Verdict.ADVICE,
      "A page about writing skills took it for a sample",
      when(Fact.PLAIN_WORD, Fact.OF_THE_LIBRARY, Fact.ABOUT_SKILLS)),
  PROBABLY_GONE(
      Verdict.WARNING,
      "It was there while the page named it, and it is a short form or a pattern, or the sentence"
          + " leaves some doubt",
      when(Fact.TRUE_WHEN_WRITTEN)),
  NEVER_RIGHT(
      Verdict.WARNING,
      "Git once had it at that very place, but not while the page named it",
      when(Fact.LOST, Fact.EXACT)
          .unless(
              Fact.ELSEWHERE,
              Fact.LONG_GONE,
              Fact.NEGATED,
              Fact.OF_CHANGE,
              Fact.EXAMPLE,
              Fact.OPTIONAL)),
  // History says nothing.
  STAND_IN(Verdict.SILENCE, "It is a pattern, or stands for any name", when(Fact.PLACEHOLDER)),
  TEMPLATES_LINK(
      Verdict.WARNING,
      "A template's link nearly names a file of its own skill",
      when(Fact.PATH, Fact.LINK, Fact.TEMPLATE, Fact.NEAR_MATCH)
          .unless(Fact.STOCK, Fact.WEB_ADDRESS)),
  IN_TEMPLATE(
      Verdict.SILENCE, "A template is for the place where it will be put", when(Fact.TEMPLATE)),
  HEDGED_EXAMPLE(
      Verdict.SILENCE, "The text gives it as an example", when(Fact.EXAMPLE).unless(Fact.SHIPPED)),
  HEDGED_OUTPUT(
      Verdict.SILENCE,
      "The text gives it as an output, or as something that may be absent",
      when(Fact.OPTIONAL).unless(Fact.SHIPPED)),
  WEB_LINK(
      Verdict.ADVICE,
      "A link looks like a web address, or like a route of a site that the page was copied from",
      when(Fact.LINK, Fact.WEB_ADDRESS)),
  FOREIGN_LINK(
      Verdict.ADVICE,
      "A link leads into a tree that this project does not have",
      when(Fact.LINK, Fact.FOREIGN).unless(Fact.NEAR_MATCH)),
  DEAD_LINK(
      Verdict.ERROR, "A link or a manifest's entry leads nowhere", when(Fact.PATH, Fact.LINK)),
  TO_BE_MADE(
      Verdict.SILENCE, "A skill writes it, or draws it as part of something else", when(Fact.MADE)),
  MISSPELLED_ANCHOR(
      Verdict.ADVICE,
      "A heading differs from the anchor only in its punctuation",
      when(Fact.MISSPELLED)),
  NO_SUCH_HEADING(
      Verdict.WARNING, "The file has no such heading", when(Fact.HEADING).unless(Fact.ELSEWHERE)),
  OTHER_SKILLS(
      Verdict.SILENCE,
      "A page about writing skills names the files of skills that do not exist",
      when(Fact.PATH, Fact.ABOUT_SKILLS)),
  NEARLY_RIGHT(
      Verdict.WARNING,
      "Something that is there is very like it",
      when(Fact.NEAR_MATCH).unless(Fact.HEADING)),
  NO_SUCH_SKILL(Verdict.WARNING, "A plugin of this project has no such skill", when(Fact.CALLED)),
  MISSING_SCRIPT(
      Verdict.WARNING, "The host or a command of the skill needs the file", when(Fact.NEEDED)),
  MISSING_OWN_FILE(
      Verdict.ADVICE,
      "It would be one of the skill's own files",
      when(Fact.BUNDLED).unless(Fact.ELSEWHERE)),
  NO_EVIDENCE(Verdict.SILENCE, "Nothing shows that it was ever meant to be here", when());

  private final Verdict verdict;
  private final String sentence;
  private final Condition condition;

  Reason(Verdict verdict, String sentence, Condition condition) {
    this.verdict = verdict;
    this.sentence = sentence;
    this.condition = condition;
  }

  public Verdict verdict() {
    return verdict;
  }

  public String sentence() {
    return sentence;
  }

  /** The first of these rows whose condition holds. */
  public static Optional<Reason> first(List<Reason> rows, Facts facts) {
    for (Reason row : rows) {
      if (row.condition.holds(facts)) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }
}
