/** The conflicts command. */
@NullMarked
package mdm.cli.command.conflicts;

import org.jspecify.annotations.NullMarked;
