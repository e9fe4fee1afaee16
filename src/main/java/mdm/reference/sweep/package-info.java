/** Finds everything in a project that names a file or a skill, before it moves. */
@NullMarked
package mdm.reference.sweep;

import org.jspecify.annotations.NullMarked;
