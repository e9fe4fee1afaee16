/** Claude Code: its folders, settings, precedence, listing and transcripts. */
@NullMarked
package mdm.host.claude;

import org.jspecify.annotations.NullMarked;
