/** What to tell an agent, in its own turn, of the pages that it has broken. */
@NullMarked
package mdm.hook;

import org.jspecify.annotations.NullMarked;
