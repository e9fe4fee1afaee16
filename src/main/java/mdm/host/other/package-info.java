/** What hosts other than Claude Code load, and how each switches a skill off. */
@NullMarked
package mdm.host.other;

import org.jspecify.annotations.NullMarked;
