package mdm.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.JudgedRule;
import mdm.check.rule.Rule;
import mdm.check.rule.Severity;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.io.Notices;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Workspace;

/** Gathers findings at the levels that the settings give, less those that are switched off. */
final class Collector implements BiConsumer<Document, Finding> {
  private final Map<String, String> levels;
  private final List<Finding> found = new ArrayList<>();
  private final Map<Document, Silences> silences = new HashMap<>();
  private final Set<String> failures = new HashSet<>();

  private final Notices notices;

  Collector(Workspace workspace) {
    levels = workspace.settings().rules();
    notices = workspace.notices();
  }

  /**
   * A crash costs the findings of one rule on one file, and says whose fault it is. Returns whether
   * the check finished.
   */
  boolean guard(Rule rule, Findings findings, Runnable check) {
    try {
      check.run();
      return true;
    } catch (RuntimeException | StackOverflowError e) {
      crashed(rule, findings, e);
      return false;
    }
  }

  private void crashed(Rule rule, Findings findings, Throwable failure) {
    if (failure instanceof Refusal refusal) {
      throw refusal;
    }
    // Rules that share some work fail alike, and that is one fault.
    if (failures.add(findings.file() + " " + failure)) {
      findings
          .at(Span.START)
          .as(Severity.ERROR)
          .about("crash")
          .help(
              "this is a bug in mdm and no fault of the skill; please report it with the file, and"
                  + " switch the rule off meanwhile")
          .report("mdm failed in the rule " + rule.id() + " while checking this file: " + failure);
    }
  }

  @Override
  public void accept(Document document, Finding finding) {
    Rule rule = finding.rule();
    String level =
        levels.getOrDefault(
            rule.id(),
            levels.getOrDefault(
                rule.family() + "-*", levels.getOrDefault(rule.family(), finding.severity().id())));
    if (!level.equals("off") && !silences.computeIfAbsent(document, Silences::new).cover(finding)) {
      // A model's help is replacement text for the user's file.
      found.add(
          finding.as(
              Words.constant(Severity.class, level),
              rule instanceof JudgedRule ? finding.help() : notices.located(finding.help())));
    }
  }

  List<Finding> findings() {
    return found;
  }
}
