/** Where headings, code and links stand in Markdown. */
@NullMarked
package mdm.document.markdown;

import org.jspecify.annotations.NullMarked;
