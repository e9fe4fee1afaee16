/** Finds the places where a text names a file, a heading or a skill. */
@NullMarked
package mdm.reference.cite;

import org.jspecify.annotations.NullMarked;
