/** Other repositories: fetching them, reading them, and merging their text. */
@NullMarked
package mdm.git.remote;

import org.jspecify.annotations.NullMarked;
