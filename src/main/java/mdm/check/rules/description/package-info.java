/** The {@code description-*} rules. */
@NullMarked
package mdm.check.rules.description;

import org.jspecify.annotations.NullMarked;
