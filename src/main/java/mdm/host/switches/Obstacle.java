package mdm.host.switches;

/** Why a switch is left as it is. The message names the file and says what to do. */
final class Obstacle extends Exception {
  private static final long serialVersionUID = 1L;

  Obstacle(String message) {
    super(message);
  }
}
