/** What git knows about paths. It only reads, and needs neither a git program nor the network. */
@NullMarked
package mdm.git;

import org.jspecify.annotations.NullMarked;
