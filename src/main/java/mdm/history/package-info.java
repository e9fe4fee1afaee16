/** What git knows about paths. It only reads, and needs neither a git program nor the network. */
@NullMarked
package mdm.history;

import org.jspecify.annotations.NullMarked;
