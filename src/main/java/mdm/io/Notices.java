package mdm.io;

/** Where features leave remarks that are not results. The command line decides how to show them. */
public interface Notices {
  /** Something the person should know; repeats are shown once. */
  void warn(String message);

  /** What is being done now, shown only if it takes long. */
  default void working(String activity) {}

  /** Advice that names mdm's commands, with the options that make them reach this library. */
  default String located(String hint) {
    return hint;
  }
}
