/** The explain command. */
@NullMarked
package mdm.cli.command.explain;

import org.jspecify.annotations.NullMarked;
