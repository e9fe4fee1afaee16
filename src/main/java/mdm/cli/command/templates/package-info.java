/** The templates command. */
@NullMarked
package mdm.cli.command.templates;

import org.jspecify.annotations.NullMarked;
