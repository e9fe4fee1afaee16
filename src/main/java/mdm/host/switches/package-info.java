/**
 * Switches skills off and on in each host's own settings, and reads back the state that results.
 */
@NullMarked
package mdm.host.switches;

import org.jspecify.annotations.NullMarked;
