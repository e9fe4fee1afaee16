/** Whether a request makes the model choose a skill. */
@NullMarked
package mdm.trigger;

import org.jspecify.annotations.NullMarked;
