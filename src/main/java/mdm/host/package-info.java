/**
 * The library as Claude Code sees it: scopes, settings, precedence, the listing budget and usage.
 */
@NullMarked
package mdm.host;

import org.jspecify.annotations.NullMarked;
