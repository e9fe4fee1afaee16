/** hosts, disable and enable. */
@NullMarked
package mdm.cli.command.hosts;

import org.jspecify.annotations.NullMarked;
