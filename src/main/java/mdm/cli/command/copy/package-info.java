/** The copy command. */
@NullMarked
package mdm.cli.command.copy;

import org.jspecify.annotations.NullMarked;
