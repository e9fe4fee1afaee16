/** The prune command. */
@NullMarked
package mdm.cli.command.prune;

import org.jspecify.annotations.NullMarked;
