package mdm.host.claude;

import mdm.document.text.LocaleOrder;
import mdm.host.Budget;

/**
 * A place in the order of the listing, which settles every tie.
 *
 * @param group the folder of skills or the plugin, in the order in which the host finds them
 */
record Position(Part part, int group, String name) implements Comparable<Position> {
  /** The parts of the listing. */
  enum Part {
    SKILLS,
    COMMANDS,
    WORKFLOWS,
    PLUGIN_WORKFLOWS,
    PLUGIN_COMMANDS,
    PLUGIN_SKILLS,
    BUNDLED
  }

  static Position of(Budget.Other other) {
    boolean ofPlugin = other.name().contains(":");
    return new Position(
        switch (other.kind()) {
          case BUNDLED -> Part.BUNDLED;
          case WORKFLOW -> ofPlugin ? Part.PLUGIN_WORKFLOWS : Part.WORKFLOWS;
          case COMMAND -> ofPlugin ? Part.PLUGIN_COMMANDS : Part.COMMANDS;
        },
        0,
        other.name());
  }

  @Override
  public int compareTo(Position other) {
    if (part != other.part) {
      return part.compareTo(other.part);
    }
    return group != other.group
        ? Integer.compare(group, other.group)
        : LocaleOrder.compare(name, other.name);
  }
}
