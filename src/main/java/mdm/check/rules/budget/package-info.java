/** The {@code budget-*} rules. */
@NullMarked
package mdm.check.rules.budget;

import org.jspecify.annotations.NullMarked;
