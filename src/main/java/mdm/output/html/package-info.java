/** The HTML page on a library's health. */
@NullMarked
package mdm.output.html;

import org.jspecify.annotations.NullMarked;
