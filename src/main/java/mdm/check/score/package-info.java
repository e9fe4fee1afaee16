/** The scorecard of a prompt. */
@NullMarked
package mdm.check.score;

import org.jspecify.annotations.NullMarked;
