/** Runs a command line, and holds the commands that are about mdm itself. */
@NullMarked
package mdm.cli;

import org.jspecify.annotations.NullMarked;
