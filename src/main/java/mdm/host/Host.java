package mdm.host;

import java.time.Instant;
import java.util.List;
import mdm.document.Document;
import mdm.document.yaml.Frontmatter;
import mdm.library.Conventions;
import mdm.library.Entry;
import mdm.library.Workspace;

/** A program that loads skills. Everything that mdm knows of one comes through here. */
public interface Host extends Conventions {
  /** Every scope, as on this machine. */
  Catalogue everything(Workspace workspace);

  /** These skills alone, with an answer that is the same on every machine. */
  Catalogue anywhere(Workspace workspace, List<Entry> skills);

  /** These skills alone, under this machine's settings. */
  Catalogue onThisMachine(Workspace workspace, List<Entry> skills);

  /** Whether the host makes sense of this frontmatter. */
  boolean reads(Frontmatter frontmatter);

  /** Whether only a person can start the skill. */
  boolean isManualOnly(Document skill);

  /** The most that one skill's text may take in the listing, unless settings say otherwise. */
  int entryChars();

  Usage usage(Workspace workspace, Instant until);
}
