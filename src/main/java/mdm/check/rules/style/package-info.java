/** The {@code style-*} rules. */
@NullMarked
package mdm.check.rules.style;

import org.jspecify.annotations.NullMarked;
