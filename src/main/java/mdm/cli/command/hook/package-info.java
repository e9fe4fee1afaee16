/** The hook action. */
@NullMarked
package mdm.cli.command.hook;

import org.jspecify.annotations.NullMarked;
