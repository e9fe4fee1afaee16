package mdm.output;

import mdm.term.Console;

/** One way to print findings. JSON is apart, in {@link JsonFormat}: commands add keys to it. */
public interface FindingFormat {
  static FindingFormat named(String name) {
    return switch (name) {
      case "concise" -> new ConciseFormat();
      case "github" -> new GithubFormat();
      case "sarif" -> new SarifFormat();
      case "markdown" -> new MarkdownFormat();
      default -> new TextFormat();
    };
  }

  void print(Printout printout, Console console);

  /** Says something beside the findings. Where a program reads those, it goes to stderr. */
  default void remark(Console console, String line) {
    console.note(line);
  }
}
