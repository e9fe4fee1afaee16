package mdm.reference.cite;

import java.util.ArrayList;
import java.util.List;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;

/** The commands in a document's code spans and shell blocks, each as its words. */
public final class CommandLines {
  private CommandLines() {}

  public static List<List<Span>> in(Document document) {
    String text = document.text();
    List<List<Span>> commands = new ArrayList<>();
    for (Markdown.CodeSpan code : document.markdown().codeSpans()) {
      if (PathWords.split(text, code.span()).size() > 1) {
        split(text, code.span(), commands);
      }
    }
    for (Markdown.Code code : document.markdown().code()) {
      if (!code.fence().isEmpty() && ShellLines.mayHoldCommands(code.info())) {
        int start = Lines.next(text, code.span().start());
        for (int at = start; at < code.span().end(); at = Lines.next(text, at)) {
          int end = Lines.endOf(text, at);
          if (end == at || text.charAt(end - 1) != '\\') {
            split(text, new Span(start, end), commands);
            start = Lines.next(text, at);
          }
        }
      }
    }
    return commands;
  }

  private static void split(String text, Span line, List<List<Span>> commands) {
    List<Span> words = new ArrayList<>();
    for (Span span : PathWords.split(text, line)) {
      String word = span.of(text);
      if (word.startsWith("#")) {
        break;
      }
      if (ShellLines.SEPARATORS.contains(word)) {
        commands.add(words);
        words = new ArrayList<>();
      } else if (!word.equals("\\")
          && !(words.isEmpty()
              && (word.equals("$") || word.equals(">") || word.indexOf('=') > 0))) {
        words.add(span);
      }
    }
    commands.add(words);
  }
}
