/** pack. */
@NullMarked
package mdm.cli.command.pack;

import org.jspecify.annotations.NullMarked;
