/** The {@code style-*} rules on the description by which the model chooses a skill. */
@NullMarked
package mdm.check.rules.style.pitch;

import org.jspecify.annotations.NullMarked;
