package mdm.prune.code;

import mdm.document.text.Span;
import mdm.git.Commit;
import mdm.reference.resolve.Site;
import org.jspecify.annotations.Nullable;

/** A name of the code that a skill cites, and that the code has lost since. */
public record Lost(Site site, Span span, boolean isFlag, String message, @Nullable Commit commit) {}
