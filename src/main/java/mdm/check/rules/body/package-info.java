/** The {@code body-*} rules. */
@NullMarked
package mdm.check.rules.body;

import org.jspecify.annotations.NullMarked;
