/** The names that a project's source declares, and those that it has lost. */
@NullMarked
package mdm.reference.code;

import org.jspecify.annotations.NullMarked;
