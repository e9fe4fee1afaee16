/** Parses arguments, calls one feature, and renders the result. */
@NullMarked
package mdm.cli;

import org.jspecify.annotations.NullMarked;
