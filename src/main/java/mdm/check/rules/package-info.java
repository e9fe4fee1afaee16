/** The list of rules. Each family has a package below this one. */
@NullMarked
package mdm.check.rules;

import org.jspecify.annotations.NullMarked;
