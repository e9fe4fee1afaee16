package mdm.reference.lookup;

/** What can be known of a mention, whatever its form. Each sentence is what explain prints. */
public enum Fact {
  PATH("it names a file or a folder"),
  SKILL("it names a skill"),
  HEADING("it names a heading"),
  TASK("it names a task"),
  NAME("it names something in the code"),
  GLOB("it is a pattern for the files that the page applies to"),
  LINK("it is a link, or an entry of a manifest"),
  PLAIN_WORD("nothing in its form says that it is a reference"),

  IN_SAMPLE_CODE("it stands in a block of code that names its language"),
  SETTLED("another reading of the same word, or a folder drawn above it, has been judged"),

  RESOLVES("it is there now"),
  FROM_ANOTHER_FOLDER("it counts from another folder than the page's"),
  ELSEWHERE("some path of the project ends in it"),
  AMBIGUOUS("from another folder, it leads or led to another file"),
  IN_A_NAMED_FOLDER("it is there from a folder that the page has named before it"),
  WRONG_CASE("a file differs from it only in letter case"),
  NEAR_MATCH("something that is there is very like it"),
  NOT_CHECKED_OUT("this checkout leaves it out"),
  IGNORED("git ignores it"),
  OWN_SOURCE("it is a page or a script of the skill itself"),

  LOST("git once had it"),
  EXACT("git had it at this very place"),
  WRITTEN_OUT("it is marked as a reference, and names that place in full"),
  TRUE_WHEN_WRITTEN("it was there while the page named it"),
  LONG_GONE("it went over a year before the page began"),
  RECURRING("it has come and gone several times"),
  KEPT("the commit that took it away also rewrote the line, and kept the mention"),
  ADDED_SINCE("the page gained this mention after it went"),
  MOVED("git shows where it went"),
  OF_THE_LIBRARY("it lay among the skills"),
  BEYOND_THE_PLUGIN("the page is published, and this is no part of what its users install"),

  STOCK("any project may have one of that name"),
  PLACEHOLDER("it is a pattern, or stands for any name"),
  WEB_ADDRESS("it looks like the address of a web page"),
  FOREIGN("it leads into a tree that this project does not have"),
  BUNDLED("it would be one of the skill's own files"),
  SHIPPED("it is a link to a page that a skill ships"),
  NEEDED("the host or a command of the skill opens it"),
  MADE("a skill writes it, or draws it as part of something else"),
  IMPORTED("the page imports it from a dependency"),
  CALLED("it is called as a skill of a plugin of this project"),
  SAME_PAGE("it leads to another place on the same page"),
  MISSPELLED("a heading differs from it only in its punctuation"),

  SAID_GONE("the text says that it is gone, or is to be avoided"),
  OF_CHANGE("its sentence speaks of something old, removed or replaced"),
  NEGATED("its clause has a negation"),
  EXAMPLE("the text gives it as an example"),
  OPTIONAL("the text gives it as an output, or as something that may be absent"),

  INSTALLED("the skill was installed from elsewhere"),
  TEMPLATE("the page is a template"),
  ABOUT_THE_PAST("the page is a changelog or a guide to upgrading"),
  ABOUT_SKILLS("the page is about writing skills");

  private final String sentence;

  Fact(String sentence) {
    this.sentence = sentence;
  }

  public String sentence() {
    return sentence;
  }
}
