/** The budget command. */
@NullMarked
package mdm.cli.command.budget;

import org.jspecify.annotations.NullMarked;
