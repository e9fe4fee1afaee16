/** The self-contained HTML page on a library's health. */
@NullMarked
package mdm.report;

import org.jspecify.annotations.NullMarked;
