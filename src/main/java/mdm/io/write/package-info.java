/** The one way to change files: a plan, applied behind a journal. */
@NullMarked
package mdm.io.write;

import org.jspecify.annotations.NullMarked;
