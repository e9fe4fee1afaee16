/** The report command. */
@NullMarked
package mdm.cli.command.report;

import org.jspecify.annotations.NullMarked;
