package mdm.host.agent;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import mdm.io.Json;
import mdm.library.Entry;
import org.jspecify.annotations.Nullable;

/** The user's own agent. A run changes nothing on the machine, but costs money. */
public interface Agent {
  /**
   * The bounds of one run.
   *
   * @param model null for the one that the user's settings choose
   */
  record Terms(@Nullable String model, Duration patience, double dollars) {}

  /**
   * The skills that the model called for, in order.
   *
   * @param hit whether the watched one is among them
   */
  record Choice(List<String> fired, boolean hit) {}

  /** The program, as people know it. */
  String name();

  /** Why the words would not reach the model as a request. */
  Optional<String> whyNoRequest(String request);

  /** Sends the request, and stops as soon as the watched skill fires. */
  Reply<Choice> watch(String request, Entry skill, Terms terms);

  /** Sends the request, and follows it to its end. */
  Reply<Choice> follow(String request, Terms terms);

  /** Asks a model that has no tools for an answer that fits the JSON schema. */
  Reply<Json> answer(String instructions, Json data, String schema, Terms terms);
}
