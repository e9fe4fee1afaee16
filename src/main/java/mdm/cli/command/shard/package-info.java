/** shard and assemble. */
@NullMarked
package mdm.cli.command.shard;

import org.jspecify.annotations.NullMarked;
