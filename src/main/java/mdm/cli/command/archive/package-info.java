/** archive and restore. */
@NullMarked
package mdm.cli.command.archive;

import org.jspecify.annotations.NullMarked;
