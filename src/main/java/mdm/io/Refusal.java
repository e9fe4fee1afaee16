package mdm.io;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** mdm cannot or will not go on. The message names the file and the cause. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final String remedy;
  private final String[] details;

  public Refusal(String message, String remedy) {
    this(message, remedy, null);
  }

  public Refusal(String message, String remedy, @Nullable Throwable cause) {
    super(message, cause);
    this.remedy = remedy;
    details = new String[0];
  }

  /** {@code details} are shown below the message, one on each line. */
  public Refusal(String message, List<String> details, String remedy) {
    super(message);
    this.remedy = remedy;
    this.details = details.toArray(new String[0]);
  }

  public List<String> details() {
    return List.of(details);
  }

  /** A failed file operation, such as "cannot write a.md: permission denied". */
  public static Refusal of(String what, IOException cause) {
    return new Refusal(
        what + ": " + reason(cause),
        "check the path, its permissions and the free disk space",
        cause);
  }

  /** The cause in plain words; Java's own messages often hold only a path. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "it already exists";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
  }

  public String problem() {
    return requireNonNullElse(getMessage(), "");
  }

  public String remedy() {
    return remedy;
  }
}
