/** Templates, and the commands that make entries: create, copy and rename. */
@NullMarked
package mdm.author;

import org.jspecify.annotations.NullMarked;
