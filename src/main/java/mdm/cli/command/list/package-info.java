/** The commands that list names and places. */
@NullMarked
package mdm.cli.command.list;

import org.jspecify.annotations.NullMarked;
