/** Document types, settings, and finding the entries of a library. */
@NullMarked
package mdm.library;

import org.jspecify.annotations.NullMarked;
