/** Merging upstream's changes to a skill's files with the user's. */
@NullMarked
package mdm.share.merge;

import org.jspecify.annotations.NullMarked;
