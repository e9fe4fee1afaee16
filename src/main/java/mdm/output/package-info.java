/** Findings in each output format. */
@NullMarked
package mdm.output;

import org.jspecify.annotations.NullMarked;
