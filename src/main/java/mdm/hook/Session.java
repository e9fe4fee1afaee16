package mdm.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import mdm.io.Json;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/** What one session of the agent found broken when it began, and what it has been told since. */
final class Session {
  /** Why a fault is not to be told again. */
  enum Mark {
    INHERITED,
    TOLD_AFTER_TOOL,
    TOLD_AT_END
  }

  private final Map<Mark, Set<Fault>> faults = new EnumMap<>(Mark.class);
  private @Nullable String branch;

  /** A damaged record counts as none. */
  static Session read(byte[] stored) {
    Session session = new Session();
    try {
      Json json = Json.parse(new String(stored, UTF_8));
      session.branch = json.string("branch").orElse(null);
      for (Mark mark : Mark.values()) {
        json.children(Words.id(mark)).forEach(item -> session.marked(mark).add(Fault.read(item)));
      }
      return session;
    } catch (IOException none) {
      return session;
    }
  }

  byte[] bytes() {
    Json json = Json.versioned().put("branch", branch);
    faults.forEach((mark, marked) -> json.putAll(Words.id(mark), marked, Fault::json));
    return json.pretty().getBytes(UTF_8);
  }

  private Set<Fault> marked(Mark mark) {
    return faults.computeIfAbsent(mark, unused -> new LinkedHashSet<>());
  }

  boolean knows(String currentBranch) {
    return currentBranch.equals(branch);
  }

  /** These faults were on the branch before the agent touched it. */
  void inherit(String currentBranch, Collection<Fault> found) {
    branch = currentBranch;
    found.stream()
        .filter(fault -> !marked(Mark.TOLD_AFTER_TOOL).contains(fault))
        .forEach(marked(Mark.INHERITED)::add);
  }

  /**
   * Returns the faults that are neither inherited nor marked so, and marks them. A page that has
   * moved takes its faults along, so one whose file is gone counts in any file.
   */
  Set<Fault> claim(Mark mark, Collection<Fault> found, Predicate<String> fileIsGone) {
    Set<Fault> known = new LinkedHashSet<>(marked(Mark.INHERITED));
    known.addAll(marked(mark));
    Set<Fault> homeless =
        known.stream()
            .filter(fault -> fileIsGone.test(fault.file()))
            .map(Fault::inAnyFile)
            .collect(Collectors.toSet());
    List<Fault> news =
        found.stream()
            .filter(fault -> !known.contains(fault) && !homeless.contains(fault.inAnyFile()))
            .toList();
    marked(mark).addAll(news);
    return Set.copyOf(news);
  }
}
