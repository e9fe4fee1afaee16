/** What a source offers: its address, its skills, and their files as they are installed. */
@NullMarked
package mdm.share.source;

import org.jspecify.annotations.NullMarked;
