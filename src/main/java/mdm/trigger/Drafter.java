package mdm.trigger;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mdm.host.agent.Agent;
import mdm.host.agent.Reply;
import mdm.io.Json;
import mdm.io.Resources;
import mdm.io.Words;
import mdm.library.Entry;

/** Has the model write a first set of cases. What it is told is in Drafter.txt. */
public final class Drafter {
  private static final int NEIGHBOURS = 8;
  private static final int OPENING_CHARS = 4000;
  private static final String SCHEMA =
      """
      {"type":"object","required":["cases"],"properties":{"cases":{"type":"array","items":{"type":"object",\
      "required":["query","should_trigger"],"properties":{"query":{"type":"string"},"should_trigger":{"type":"boolean"}}}}}}\
      """;

  private Drafter() {}

  public static Reply<List<Cases.Case>> draft(
      Agent agent, Entry skill, List<Entry> library, Agent.Terms terms) {
    Set<String> words = wordsOf(skill);
    List<Entry> neighbours =
        library.stream()
            .filter(other -> !other.equals(skill))
            .sorted(
                Comparator.comparingLong(
                    other -> -wordsOf(other).stream().filter(words::contains).count()))
            .limit(NEIGHBOURS)
            .toList();
    Reply<Json> reply =
        agent.answer(
            Resources.beside(Drafter.class),
            pitch(skill)
                .put("text", Words.shorten(skill.document().text(), OPENING_CHARS))
                .putAll("neighbours", neighbours, Drafter::pitch),
            SCHEMA,
            terms);
    Json answer = reply.value();
    return new Reply<>(
        answer == null
            ? null
            : answer.children("cases").stream()
                .map(
                    item ->
                        new Cases.Case(
                            skill,
                            item.string("query").orElse("").strip(),
                            item.flag("should_trigger").orElse(true)))
                .filter(
                    drafted ->
                        !drafted.query().isEmpty() && agent.whyNoRequest(drafted.query()).isEmpty())
                .distinct()
                .toList(),
        reply.failure(),
        reply.cost());
  }

  private static Json pitch(Entry skill) {
    return Json.object().put("name", skill.name()).put("description", skill.description());
  }

  private static Set<String> wordsOf(Entry skill) {
    return Pattern.compile("\\P{L}+")
        .splitAsStream(Words.lower(skill.name() + " " + skill.description()))
        .filter(word -> word.length() > 4)
        .collect(Collectors.toSet());
  }
}
