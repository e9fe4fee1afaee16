/** Decoded text with positions, frontmatter, and the outline of Markdown. */
@NullMarked
package mdm.document;

import org.jspecify.annotations.NullMarked;
