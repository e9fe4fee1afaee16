/** What git tracks and ignores on this machine. */
@NullMarked
package mdm.git.status;

import org.jspecify.annotations.NullMarked;
