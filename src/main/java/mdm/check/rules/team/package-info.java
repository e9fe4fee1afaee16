/** A team's own conventions, from its settings. */
@NullMarked
package mdm.check.rules.team;

import org.jspecify.annotations.NullMarked;
