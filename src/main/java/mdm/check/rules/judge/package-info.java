/** What only a model can find. */
@NullMarked
package mdm.check.rules.judge;

import org.jspecify.annotations.NullMarked;
