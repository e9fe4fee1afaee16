/** Rules, findings, fixes and the baseline, for both validate and review. */
@NullMarked
package mdm.check;

import org.jspecify.annotations.NullMarked;
