package mdm.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.Edit;
import mdm.document.Lines;
import mdm.document.Span;
import mdm.io.Lazy;
import mdm.io.Words;
import mdm.library.Settings;
import org.jspecify.annotations.Nullable;

/** Collects the findings in one file, less those that settings or comments switch off. */
final class Findings {
  private static final Pattern IGNORE =
      Pattern.compile("(?:<!--|#)\\s*mdm-ignore(-file)?:?((?:[ \\t,]+[a-z][a-z*-]*)*)");

  /** A finding in the making; {@link #help} completes it. */
  final class Draft {
    private final Rule rule;
    private final Span span;
    private final String message;
    private Severity severity;
    private String subject = "";
    private @Nullable Fix fix;
    private Finding.@Nullable Reference reference;

    private Draft(Rule rule, Span span, String message) {
      this.rule = rule;
      this.span = span;
      this.message = message;
      severity = rule.severity();
    }

    Draft as(Severity level) {
      severity = level;
      return this;
    }

    Draft about(String what) {
      subject = what;
      return this;
    }

    Draft fix(Fix repair) {
      fix = repair;
      return this;
    }

    Draft fix(boolean safe, Edit... edits) {
      return fix(new Fix.Splice(List.of(edits), safe));
    }

    Draft citing(Finding.Reference stale) {
      reference = stale;
      return this;
    }

    void help(String remedy) {
      String level =
          levels.getOrDefault(
              rule.id(),
              levels.getOrDefault(
                  rule.family() + "-*", levels.getOrDefault(rule.family(), severity.id())));
      Finding.Excerpt excerpt = Finding.Excerpt.of(document, span);
      if (!level.equals("off") && !isSilenced(rule, excerpt.line())) {
        found.add(
            new Finding(
                rule,
                Words.constant(Severity.class, level),
                skill,
                document.path(),
                excerpt,
                message,
                remedy,
                subject,
                fix,
                fix == null ? 0 : document.text().hashCode(),
                reference));
      }
    }
  }

  /** No rules named means all of them. */
  private record Silence(int firstLine, int lastLine, List<String> rules) {}

  private final String skill;
  private final Document document;
  private final Map<String, String> levels;
  private final List<Finding> found;
  private final Lazy<List<Silence>> silences = new Lazy<>(this::readSilences);

  Findings(Settings settings, String skill, Document document, List<Finding> found) {
    this.skill = skill;
    this.document = document;
    this.found = found;
    levels = settings.rules();
  }

  Draft report(Rule rule, Span span, String message) {
    return new Draft(rule, span, message);
  }

  private boolean isSilenced(Rule rule, int line) {
    return silences.get().stream()
        .anyMatch(
            silence ->
                line >= silence.firstLine()
                    && line <= silence.lastLine()
                    && (silence.rules().isEmpty()
                        || silence.rules().stream().anyMatch(rule::isNamedBy)));
  }

  /** A comment covers its own line, or the next line with text if it stands alone. */
  private List<Silence> readSilences() {
    String text = document.text();
    List<Silence> all = new ArrayList<>();
    Matcher comment = IGNORE.matcher(text);
    while (text.contains("mdm-ignore") && comment.find()) {
      if (document.markdown().inCode(comment.start())) {
        continue;
      }
      List<String> rules =
          Stream.of(comment.group(2).split("[ \\t,]+"))
              .map(word -> word.replaceFirst("-+$", ""))
              .filter(word -> !word.isEmpty())
              .toList();
      int line = document.lines().lineOf(comment.start());
      int next = Lines.next(text, comment.end());
      while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
        next++;
      }
      boolean alone =
          text.substring(Lines.startOf(text, comment.start()), comment.start()).isBlank();
      all.add(
          comment.group(1) != null
              ? new Silence(1, Integer.MAX_VALUE, rules)
              : new Silence(line, alone ? document.lines().lineOf(next) : line, rules));
    }
    return all;
  }
}
