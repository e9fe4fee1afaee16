package mdm.git;

import java.time.Instant;
import java.time.LocalDate;

/** A commit as people cite it. The time is when it was authored. */
public record Commit(String id, Instant time, LocalDate date, String author, String subject) {
  public String shortId() {
    return id.substring(0, 8);
  }

  /** "1a2b3c4d on 2026-05-21". */
  public String cite() {
    return shortId() + " on " + date;
  }
}
