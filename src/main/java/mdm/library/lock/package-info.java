/** Which skills came from git, and which version of each this checkout holds. */
@NullMarked
package mdm.library.lock;

import org.jspecify.annotations.NullMarked;
