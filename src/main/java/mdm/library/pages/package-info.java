/** What a project's hosts put in front of the model, besides the library. */
@NullMarked
package mdm.library.pages;

import org.jspecify.annotations.NullMarked;
