/** The bookkeeping of a queue that is recorded period by period. */
@NullMarked
package io.sojourn.periods;

import org.jspecify.annotations.NullMarked;
