/** The status command. */
@NullMarked
package mdm.cli.command.status;

import org.jspecify.annotations.NullMarked;
