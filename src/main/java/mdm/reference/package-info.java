/** Finds what a text cites, resolves it, and works out what became of what is missing. */
@NullMarked
package mdm.reference;

import org.jspecify.annotations.NullMarked;
