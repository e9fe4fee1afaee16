/** The {@code frontmatter-*} rules. */
@NullMarked
package mdm.check.rules.frontmatter;

import org.jspecify.annotations.NullMarked;
