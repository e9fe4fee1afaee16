/** The review command. */
@NullMarked
package mdm.cli.command.review;

import org.jspecify.annotations.NullMarked;
