/** Skills for others: a zip for upload, and a marketplace manifest. */
@NullMarked
package mdm.share.pack;

import org.jspecify.annotations.NullMarked;
