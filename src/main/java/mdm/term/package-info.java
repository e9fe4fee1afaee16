/** The terminal: streams, colour, widths and questions. */
@NullMarked
package mdm.term;

import org.jspecify.annotations.NullMarked;
