/** Turns a citation into the file that it names, and back. */
@NullMarked
package mdm.reference.resolve;

import org.jspecify.annotations.NullMarked;
