/** A review by a model. */
@NullMarked
package mdm.check.judge;

import org.jspecify.annotations.NullMarked;
