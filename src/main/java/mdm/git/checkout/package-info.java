/** What a work tree's own files say: ignores, sparse patterns and submodules. */
@NullMarked
package mdm.git.checkout;

import org.jspecify.annotations.NullMarked;
