package mdm.check.rules.style;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.markdown.Markdown;
import mdm.document.text.Span;
import mdm.io.Words;

/** Numbered steps skip or repeat a number. */
public final class StyleStepGap extends FileRule {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)\\W*((?:step|phase|stage) |)(\\d{1,2})(?:[.:)]? (?![-–&+] ?\\d|and |to )|[.:)]?$)(.*)");
  private static final Pattern ITEM = Pattern.compile("(?m)^()(\\d{1,2})[.)] (.*)");
  private static final Pattern BRANCH =
      Pattern.compile("(?i)\\b(option\\w*|alt\\w*|if|or|cont\\w*|variant|path|mode|only)\\b|\\(");

  /** {@code series} is equal for the steps of one procedure. */
  private record Step(String series, int number, String title, Span span) {}

  public StyleStepGap() {
    super("style-step-gap", Severity.WARNING, "Numbered steps skip or repeat a number");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (file.instructs()) {
      Stream.concat(headings(file), items(file))
          .collect(Collectors.groupingBy(Step::series, LinkedHashMap::new, Collectors.toList()))
          .values()
          .forEach(steps -> reportFirstSlip(file, steps, findings));
    }
  }

  private static Stream<Step> headings(Text file) {
    List<Step> steps = new ArrayList<>();
    int[] parents = new int[8];
    for (Markdown.Heading heading : file.document().markdown().outline()) {
      Arrays.fill(parents, heading.level() + 1, parents.length, heading.span().start() + 1);
      Matcher step = HEADING.matcher(heading.title());
      if (step.matches()) {
        steps.add(
            new Step(
                heading.level() + " " + parents[heading.level()] + Words.lower(step.group(1)),
                Integer.parseInt(step.group(2)),
                step.group(3),
                heading.span()));
      }
    }
    return steps.stream();
  }

  private static Stream<Step> items(Text file) {
    Markdown markdown = file.document().markdown();
    return ITEM.matcher(file.text())
        .region(file.document().body().start(), file.text().length())
        .results()
        .filter(item -> !markdown.inCode(item.start()) && !markdown.inComment(item.start()))
        .map(
            item ->
                new Step(
                    "list " + markdown.headingAbove(item.start()).map(Markdown.Heading::span),
                    Integer.parseInt(item.group(2)),
                    item.group(3),
                    new Span(item.start(), item.end(2) + 1)));
  }

  /** Only a series that has been counting up by one can be said to miscount. */
  private static void reportFirstSlip(Text file, List<Step> steps, Findings findings) {
    for (int i = 2; i < steps.size() && steps.get(0).number() <= 1; i++) {
      Step step = steps.get(i);
      Step previous = steps.get(i - 1);
      boolean counting = previous.number() == steps.get(i - 2).number() + 1;
      boolean repeats =
          step.number() == previous.number()
              && step.number() > 1
              && !BRANCH.matcher(step.title() + " " + previous.title()).find();
      if (counting
          && (repeats
              || (step.number() == previous.number() + 2
                  && !standsBetween(file, previous, step)))) {
        findings
            .at(step.span())
            .help(
                repeats ? "renumber from here" : "renumber from here, or restore the missing step")
            .report(
                repeats
                    ? "two steps have the number " + step.number()
                    : "the numbers go from " + previous.number() + " to " + step.number());
        return;
      }
    }
  }

  /** The missing number may be there in another form, such as "3a" or one level down. */
  private static boolean standsBetween(Text file, Step previous, Step step) {
    return Pattern.compile(
            "(?im)^"
                + (step.series().startsWith("list") ? "\\W*" : "[#*]+[^\\w\\n]*")
                + "(?:(?:step|phase|stage)s? )?"
                + (previous.number() + 1)
                + "(?!\\d)")
        .matcher(file.text())
        .region(previous.span().end(), step.span().start())
        .find();
  }
}
