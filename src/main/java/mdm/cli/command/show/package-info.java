/** The show command. */
@NullMarked
package mdm.cli.command.show;

import org.jspecify.annotations.NullMarked;
