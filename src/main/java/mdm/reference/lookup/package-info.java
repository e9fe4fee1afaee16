/** What a mention names: whether it is there, what became of it, and what is like it. */
@NullMarked
package mdm.reference.lookup;

import org.jspecify.annotations.NullMarked;
