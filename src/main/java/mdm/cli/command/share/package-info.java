/** add, update and sync. */
@NullMarked
package mdm.cli.command.share;

import org.jspecify.annotations.NullMarked;
