/** Proved edits of a host's settings files, and the record by which they are taken back. */
@NullMarked
package mdm.host.switches.edit;

import org.jspecify.annotations.NullMarked;
