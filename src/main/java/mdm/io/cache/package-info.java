/** Answers that follow from one text alone, kept from run to run. */
@NullMarked
package mdm.io.cache;

import org.jspecify.annotations.NullMarked;
