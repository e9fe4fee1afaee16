/** The rename command. */
@NullMarked
package mdm.cli.command.rename;

import org.jspecify.annotations.NullMarked;
