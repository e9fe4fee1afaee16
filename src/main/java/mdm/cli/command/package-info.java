/** What a command is and what it is handed. Each has a package below this one. */
@NullMarked
package mdm.cli.command;

import org.jspecify.annotations.NullMarked;
