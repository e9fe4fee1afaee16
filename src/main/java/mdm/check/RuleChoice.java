package mdm.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdm.check.rule.Rule;
import mdm.check.rules.Rules;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Settings;

/**
 * The rules and families that one run is limited to, those that it leaves out, and the hosts that
 * it names.
 */
public record RuleChoice(List<String> selected, List<String> ignored, List<String> hosts) {

  public RuleChoice {
    for (String word : Stream.concat(selected.stream(), ignored.stream()).toList()) {
      if (Rules.named(word).isEmpty()) {
        throw new Refusal(
            "there is no rule or family '" + word + "'",
            Words.suggest(word, Rules.ids(), "see the rules with: mdm explain"));
      }
    }
  }

  List<Rule> among(List<Rule> usual, Settings settings) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : selected.isEmpty() ? usual : Rules.all()) {
      boolean wanted =
          selected.isEmpty()
              ? !rule.isOptIn() || settings.rules().containsKey(rule.id())
              : selected.stream().anyMatch(rule::isNamedBy);
      if (wanted && (ignored.isEmpty() || ignored.stream().noneMatch(rule::isNamedBy))) {
        rules.add(rule);
      }
    }
    return rules;
  }
}
