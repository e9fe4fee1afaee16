/** Names of the code that skills cite: identifiers and flags. */
@NullMarked
package mdm.prune.code;

import org.jspecify.annotations.NullMarked;
