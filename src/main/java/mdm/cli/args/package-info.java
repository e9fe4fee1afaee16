/** Splits a command line into words and options, and checks them. */
@NullMarked
package mdm.cli.args;

import org.jspecify.annotations.NullMarked;
