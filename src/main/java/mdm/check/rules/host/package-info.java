/** What other hosts miss. */
@NullMarked
package mdm.check.rules.host;

import org.jspecify.annotations.NullMarked;
