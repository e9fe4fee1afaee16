/** Skills from other repositories: add, update and sync. */
@NullMarked
package mdm.share;

import org.jspecify.annotations.NullMarked;
