/** Splits documents and skills into sections, and puts them together again byte for byte. */
@NullMarked
package mdm.shard;

import org.jspecify.annotations.NullMarked;
