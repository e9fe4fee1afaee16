/** The {@code name-*} rules. */
@NullMarked
package mdm.check.rules.name;

import org.jspecify.annotations.NullMarked;
