package mdm.check;

import java.util.List;
import java.util.stream.Stream;
import mdm.check.rule.Rule;
import mdm.check.rules.Rules;
import mdm.io.Refusal;
import mdm.io.Words;

/**
 * The rules and families that one run is limited to, those that it leaves out, and the hosts that
 * it names.
 */
public record RuleChoice(List<String> selected, List<String> ignored, List<String> hosts) {
  public static final RuleChoice USUAL = new RuleChoice(List.of(), List.of(), List.of());

  public RuleChoice {
    for (String word : Stream.concat(selected.stream(), ignored.stream()).toList()) {
      if (Rules.named(word).isEmpty()) {
        throw new Refusal(
            "there is no rule or family '" + word + "'",
            Words.suggest(word, Rules.ids(), "see the rules with: mdm explain"));
      }
    }
  }

  List<Rule> among(List<Rule> usual) {
    return equals(USUAL)
        ? usual
        : (selected.isEmpty() ? usual : Rules.all())
            .stream()
                .filter(
                    rule ->
                        (selected.isEmpty() || selected.stream().anyMatch(rule::isNamedBy))
                            && ignored.stream().noneMatch(rule::isNamedBy))
                .toList();
  }
}
