/** Faults of the scripts that a skill bundles. */
@NullMarked
package mdm.check.rules.script;

import org.jspecify.annotations.NullMarked;
