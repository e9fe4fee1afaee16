/** search. */
@NullMarked
package mdm.cli.command.search;

import org.jspecify.annotations.NullMarked;
