package mdm.host.switches;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.host.other.OtherHost;
import mdm.host.switches.edit.Drafts;
import mdm.io.Words;
import mdm.library.Entry;

/** One host's way to switch a skill. An instance reads the settings once, and never sees edits. */
interface HostSwitch {
  String CLAUDE_CODE = "claude-code";

  /** Empty for a host in which every skill is always on. */
  static Optional<HostSwitch> of(String host, Launch launch) {
    if (host.equals(CLAUDE_CODE)) {
      return Optional.of(new ClaudeSwitch(launch));
    }
    return switch (Words.constant(OtherHost.class, host)) {
      case CODEX -> Optional.of(new CodexSwitch(launch));
      case GEMINI -> Optional.of(new GeminiSwitch(launch));
      case OPENCODE -> Optional.of(new OpenCodeSwitch(launch));
      case COPILOT -> Optional.of(new CopilotSwitch(launch));
      case CURSOR -> Optional.empty();
    };
  }

  /** By every file and rule that the host heeds. */
  State state(Entry skill);

  /** Why the host has no switch for a skill of this kind. */
  default Optional<String> whyNone(Entry skill) {
    return Optional.empty();
  }

  /** The other files that the host loads under the skill's name, and that its switch misses. */
  default List<Entry> copiesOf(Entry skill) {
    return List.of();
  }

  /** The file that takes the skill's switch. */
  Path file(Entry skill);

  /** Edits only files of the skill's own scope. Returns what the user should know of the edit. */
  Optional<String> turnOff(Entry skill, Drafts drafts) throws Obstacle;

  Optional<String> turnOn(Entry skill, Drafts drafts);

  /**
   * Lets a renamed skill keep its settings. It is asked only for a skill that has some.
   *
   * @param nameIsShared whether another skill still answers to the old name, and needs them
   */
  void follow(Entry old, Entry renamed, boolean nameIsShared, Drafts drafts);
}
