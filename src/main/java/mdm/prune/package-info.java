/** Evidence of rot, verdicts, and the archive. */
@NullMarked
package mdm.prune;

import org.jspecify.annotations.NullMarked;
