/** What a rule is, what it is given, and what it reports. */
@NullMarked
package mdm.check.rule;

import org.jspecify.annotations.NullMarked;
