package mdm.host;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import mdm.document.Document;
import mdm.host.agent.Agent;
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

  /** What the settings say of single skills, in a session that starts in this folder. */
  Overrides overrides(Workspace workspace, Path start);

  Reading read(Document skill);

  List<Expansion> expansions(Document skill, boolean inPlugin);

  /** In bytes. A larger file is not loaded. */
  int largestFile();

  Usage usage(Workspace workspace, Instant until);

  /** The user's own program, with these skills at hand. Refuses if it is not installed. */
  Agent agent(Workspace workspace, List<Entry> skills);
}
