/** The edit command. */
@NullMarked
package mdm.cli.command.edit;

import org.jspecify.annotations.NullMarked;
