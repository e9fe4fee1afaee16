/** The create command. */
@NullMarked
package mdm.cli.command.create;

import org.jspecify.annotations.NullMarked;
