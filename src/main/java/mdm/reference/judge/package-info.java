/** Decides whether a citation that leads nowhere is a fault. */
@NullMarked
package mdm.reference.judge;

import org.jspecify.annotations.NullMarked;
