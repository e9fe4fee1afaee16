/** The environment, limits, and the one way to change files. */
@NullMarked
package mdm.io;

import org.jspecify.annotations.NullMarked;
