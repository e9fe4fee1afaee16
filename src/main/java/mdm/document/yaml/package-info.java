/** Frontmatter and YAML files, with the place of every value. */
@NullMarked
package mdm.document.yaml;

import org.jspecify.annotations.NullMarked;
