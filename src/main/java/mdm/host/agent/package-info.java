/** A host's own program, asked a question at the user's cost. */
@NullMarked
package mdm.host.agent;

import org.jspecify.annotations.NullMarked;
