/** test. */
@NullMarked
package mdm.cli.command.test;

import org.jspecify.annotations.NullMarked;
