/** The refs command. */
@NullMarked
package mdm.cli.command.refs;

import org.jspecify.annotations.NullMarked;
