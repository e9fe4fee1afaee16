package mdm.trigger;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.host.agent.Agent;
import mdm.host.agent.Purse;
import mdm.host.agent.Reply;
import mdm.library.Entry;

/** One request, and what came of each run of it. */
public record Trial(List<Reply<Agent.Choice>> runs) {
  private static final double Z_95 = 1.96;

  /** How a case went. */
  public enum Outcome {
    PASS,
    FAIL,
    ERROR
  }

  /** The rates of firing that the runs do not rule out, at 95% confidence. */
  public record Interval(double low, double high) {}

  /** A case's runs come together, so that a ceiling which cuts a test short leaves whole cases. */
  public static List<Trial> of(List<Cases.Case> cases, int runs, Agent agent, Purse purse) {
    Map<Entry, Reply.Failure> hopeless = new ConcurrentHashMap<>();
    List<Reply<Agent.Choice>> replies =
        purse.spend(
            cases.stream().flatMap(each -> Collections.nCopies(runs, each).stream()).toList(),
            (each, terms) -> {
              Reply.Failure known = hopeless.get(each.skill());
              Reply<Agent.Choice> reply =
                  known != null
                      ? Reply.failed(known, 0)
                      : agent.watch(each.query(), each.skill(), terms);
              Reply.Failure failure = reply.failure();
              if (failure != null && failure.reach() == Reply.Reach.THIS_SKILL) {
                hopeless.put(each.skill(), failure);
              }
              return reply;
            });
    return IntStream.range(0, cases.size())
        .mapToObj(i -> new Trial(replies.subList(i * runs, (i + 1) * runs)))
        .toList();
  }

  public static Trial of(String request, int runs, Agent agent, Purse purse) {
    return new Trial(purse.spend(Collections.nCopies(runs, request), agent::follow));
  }

  private Stream<Agent.Choice> choices() {
    return runs.stream().flatMap(run -> Stream.ofNullable(run.value()));
  }

  public int answered() {
    return (int) choices().count();
  }

  /** In how many runs the skill fired. */
  public int hits() {
    return (int) choices().filter(Agent.Choice::hit).count();
  }

  public Optional<Reply.Failure> failure() {
    return runs.stream().flatMap(run -> Stream.ofNullable(run.failure())).findFirst();
  }

  /** More than half of the runs must go the wanted way, and none may have failed. */
  public Outcome outcome(boolean shouldTrigger) {
    int agreeing = shouldTrigger ? hits() : answered() - hits();
    return failure().isPresent()
        ? Outcome.ERROR
        : agreeing * 2 > answered() ? Outcome.PASS : Outcome.FAIL;
  }

  /** Each skill that fired, with its number of runs, the most frequent first. */
  public Map<String, Integer> fired() {
    return count(choices());
  }

  /** The same for the runs in which the watched skill did not fire. */
  public Map<String, Integer> rivals() {
    return count(choices().filter(choice -> !choice.hit()));
  }

  public int silent() {
    return (int) choices().filter(choice -> choice.fired().isEmpty()).count();
  }

  private static Map<String, Integer> count(Stream<Agent.Choice> choices) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    choices.forEach(choice -> choice.fired().forEach(name -> counts.merge(name, 1, Integer::sum)));
    Map<String, Integer> ranked = new LinkedHashMap<>();
    counts.entrySet().stream()
        .sorted(Comparator.comparingInt(count -> -count.getValue()))
        .forEach(count -> ranked.put(count.getKey(), count.getValue()));
    return ranked;
  }

  /** Wilson's interval, which holds for few runs and for none or all firing. */
  public static Interval interval(int hits, int runs) {
    if (runs == 0) {
      return new Interval(0, 1);
    }
    double squared = Z_95 * Z_95;
    double centre = (hits + squared / 2) / (runs + squared);
    double half =
        Z_95 * Math.sqrt((double) hits * (runs - hits) / runs + squared / 4) / (runs + squared);
    return new Interval(Math.max(0, centre - half), Math.min(1, centre + half));
  }
}
