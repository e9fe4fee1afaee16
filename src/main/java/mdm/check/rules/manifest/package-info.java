/** The manifests of plugins and marketplaces. */
@NullMarked
package mdm.check.rules.manifest;

import org.jspecify.annotations.NullMarked;
