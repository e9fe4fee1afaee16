/** Rehearses the common commands, so that their classes load from an archive. */
@NullMarked
package mdm.startup;

import org.jspecify.annotations.NullMarked;
