/** How Claude Code reads a skill's file, and shows its text. */
@NullMarked
package mdm.host.claude.text;

import org.jspecify.annotations.NullMarked;
