/** Skills from other repositories: add, update, sync, and packing for others. */
@NullMarked
package mdm.share;

import org.jspecify.annotations.NullMarked;
