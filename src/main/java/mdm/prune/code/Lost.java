package mdm.prune.code;

import mdm.document.text.Span;
import mdm.reference.resolve.Site;

/** A flag that a skill passes to a script, and that the script has lost since. */
public record Lost(Site site, Span span, String message) {}
