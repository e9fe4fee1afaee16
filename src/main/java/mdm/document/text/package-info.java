/** Decoded text, positions in it, and edits by position. */
@NullMarked
package mdm.document.text;

import org.jspecify.annotations.NullMarked;
