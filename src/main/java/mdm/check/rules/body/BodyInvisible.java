package mdm.check.rules.body;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.TreeMap;
import mdm.check.rule.FileRule;
import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Invisible;
import mdm.io.Words;

/** The model reads characters that a reviewer does not see. */
public final class BodyInvisible extends FileRule {
  /** Pasting leaves one or two together. So many in a row can encode text. */
  private static final int LONG_RUN = 8;

  private static final int MOST_SPELLED = 60;

  public BodyInvisible() {
    super("body-invisible", Severity.WARNING, "The text holds invisible characters");
  }

  @Override
  public void check(Text file, Findings findings) {
    Document document = file.document();
    Invisible.in(file.text()).stream()
        .collect(
            groupingBy(one -> document.lines().lineOf(one.span().start()), TreeMap::new, toList()))
        .forEach(
            (line, inLine) -> {
              InvisibleUses uses = new InvisibleUses(document, document.lines().span(line));
              report(inLine.stream().filter(one -> !uses.explain(one)).toList(), findings);
            });
  }

  private static void report(List<Invisible> inLine, Findings findings) {
    if (inLine.isEmpty()) {
      return;
    }
    String harm = harm(inLine);
    List<String> labels = inLine.stream().map(Invisible::label).distinct().toList();
    findings
        .at(inLine.get(0).span())
        .as(harm.isEmpty() ? Severity.INFO : Severity.WARNING)
        .about(labels.get(0))
        .fix(new Fix.Splice(inLine.stream().map(one -> new Edit(one.span(), "")).toList(), false))
        .help(
            inLine.size() == 1
                ? "delete it, unless it is meant"
                : "delete them, unless they are meant")
        .report(
            "this line holds "
                + Words.count(inLine.size(), "invisible character")
                + " ("
                + Words.some(labels, 3)
                + ")"
                + harm);
  }

  /** Empty if they can hide nothing. */
  private static String harm(List<Invisible> inLine) {
    String spelled = inLine.stream().map(Invisible::spelled).collect(joining());
    if (!spelled.isEmpty()) {
      return ", which the model can read as '" + Words.shorten(spelled, MOST_SPELLED) + "'";
    }
    if (has(inLine, Invisible.Kind.OVERRIDE) || has(inLine, Invisible.Kind.RIGHT_TO_LEFT)) {
      return ", so people see it in another order than the model does";
    }
    return has(inLine, Invisible.Kind.TAG) || hasLongRun(inLine) ? ", which may encode text" : "";
  }

  private static boolean has(List<Invisible> inLine, Invisible.Kind kind) {
    return inLine.stream().anyMatch(one -> one.kind() == kind);
  }

  private static boolean hasLongRun(List<Invisible> inLine) {
    int run = 1;
    for (int i = 1; i < inLine.size() && run < LONG_RUN; i++) {
      run = inLine.get(i - 1).span().end() == inLine.get(i).span().start() ? run + 1 : 1;
    }
    return run == LONG_RUN;
  }

  /** Strays come from one paste, but each hidden text must be shown. */
  @Override
  public String causeOf(Finding finding) {
    return finding.file() + (finding.severity() == Severity.INFO ? "" : " " + finding.message());
  }
}
