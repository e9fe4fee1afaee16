/** The flags that skills pass to scripts. */
@NullMarked
package mdm.prune.code;

import org.jspecify.annotations.NullMarked;
