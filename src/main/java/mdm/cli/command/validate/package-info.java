/** The validate command. */
@NullMarked
package mdm.cli.command.validate;

import org.jspecify.annotations.NullMarked;
