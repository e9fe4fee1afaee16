/** The {@code conflict-*} rules. */
@NullMarked
package mdm.check.rules.conflict;

import org.jspecify.annotations.NullMarked;
