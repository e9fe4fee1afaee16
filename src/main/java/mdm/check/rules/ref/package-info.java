/** The {@code ref-*} rules. */
@NullMarked
package mdm.check.rules.ref;

import org.jspecify.annotations.NullMarked;
