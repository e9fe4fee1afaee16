/** The {@code file-*} rules. */
@NullMarked
package mdm.check.rules.file;

import org.jspecify.annotations.NullMarked;
