package mdm.check.judge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.check.rule.Explanation;
import mdm.check.rule.Rule;
import mdm.check.rules.Rules;
import mdm.host.agent.Agent;
import mdm.host.agent.Purse;
import mdm.host.agent.Reply;
import mdm.io.Cache;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.Json;
import mdm.io.Resources;

/** Has a model read skills, and remembers its answers by what it was shown. */
public final class Judge {
  private static final String SCHEMA =
      """
      {"type":"object","required":["findings","pillars"],"properties":{\
      "findings":{"type":"array","items":{"type":"object","required":["kind","file","quote","problem","replacement"],"properties":{\
      "kind":{"enum":[KINDS]},"file":{"type":"string"},"quote":{"type":"string"},"problem":{"type":"string"},"replacement":{"type":"string"}}}},\
      "pillars":{"type":"array","items":{"type":"object","required":["name","score","reason"],"properties":{\
      "name":{"type":"string"},"score":{"type":"integer"},"reason":{"type":"string"}}}}}}\
      """;

  private final Path folder;
  private final Purse purse;
  private final String instructions;
  private final String schema;

  public Judge(Environment environment, Purse purse) {
    this.purse = purse;
    folder = environment.answersFolder().resolve("judged");
    List<Rule> rules = Rules.named("judge");
    instructions =
        Resources.beside(Judge.class)
            + rules.stream()
                .map(
                    rule ->
                        "- "
                            + kindOf(rule)
                            + ": "
                            + rule.summary()
                            + ". "
                            + Explanation.of(rule).why()
                            + "\n")
                .collect(joining());
    schema =
        SCHEMA.replace(
            "KINDS", rules.stream().map(rule -> '"' + kindOf(rule) + '"').collect(joining(",")));
  }

  private static String kindOf(Rule rule) {
    return rule.id().substring(rule.family().length() + 1);
  }

  private Path fileOf(Dossier dossier) {
    return folder.resolve(
        Hashes.of(instructions + purse.allowance().model())
            + Hashes.of(dossier.json().pretty())
            + ".json");
  }

  public Optional<Judgement> recall(Dossier dossier) {
    try {
      return Optional.of(
              Json.parse(new String(Cache.read(fileOf(dossier)).orElse(new byte[0]), UTF_8)))
          .filter(answer -> answer.keys().contains("findings"))
          .map(answer -> Judgement.of(dossier, answer));
    } catch (IOException unknown) {
      return Optional.empty();
    }
  }

  public List<Reply<Judgement>> ask(Agent agent, List<Dossier> dossiers) {
    return purse.spend(
        dossiers,
        (dossier, terms) -> {
          Reply<Json> reply = agent.answer(instructions, dossier.json(), schema, terms);
          Json answer = reply.value();
          if (answer != null) {
            Cache.write(fileOf(dossier), answer.pretty().getBytes(UTF_8));
          }
          return new Reply<>(
              answer == null ? null : Judgement.of(dossier, answer), reply.failure(), reply.cost());
        });
  }
}
