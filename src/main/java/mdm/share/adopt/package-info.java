/** Taking over the skills that other installers put in the library. */
@NullMarked
package mdm.share.adopt;

import org.jspecify.annotations.NullMarked;
