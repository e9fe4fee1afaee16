package mdm.check;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mdm.check.rule.Finding;
import mdm.check.rule.Rule;
import mdm.check.rule.Severity;

/** How often one rule fired at one level. */
public record Statistic(Rule rule, Severity severity, int causes, int places, long fixable) {
  /** The gravest first, then the most frequent. */
  public static List<Statistic> of(List<Finding> findings) {
    return findings.stream()
        .collect(
            Collectors.groupingBy(
                finding -> finding.rule().id() + " " + finding.severity(),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            group ->
                new Statistic(
                    group.get(0).rule(),
                    group.get(0).severity(),
                    Cause.of(group).size(),
                    group.size(),
                    group.stream().filter(Finding::fixable).count()))
        .sorted(
            Comparator.comparing(Statistic::severity)
                .thenComparing(statistic -> -statistic.causes()))
        .toList();
  }
}
